// The explorer's form. All mathematics happens in the package, which a worker runs under Pyodide.
const form = document.getElementById("bp-explorer");
const message = document.getElementById("bp-message");
const panel = document.getElementById("bp-answer");
const [previous, next] = document.querySelectorAll("#bp-pager button");
let worker, shown, busy = false, waiting = null, page = "1";

function ask() {
  // Only the latest question waits, so typing never queues up work.
  waiting = { word: form.elements.path.value, type: form.elements.type.value, page };
  if (busy) return;
  busy = true;
  panel.setAttribute("aria-busy", "true");
  message.textContent = shown === undefined ? "Starting Python in your browser…" : "Working…";
  worker.postMessage(waiting);
  waiting = null;
}

function receive({ data }) {
  busy = false;
  if (waiting) return ask();
  shown = JSON.parse(data);
  message.textContent = shown.error ?? "";
  panel.hidden = Boolean(shown.error);
  panel.removeAttribute("aria-busy");
  if (shown.error) return;
  for (const part of panel.querySelectorAll("[data-part]")) part.innerHTML = shown.html[part.dataset.part];
  previous.disabled = shown.page === 1;
  next.disabled = shown.page === shown.pages;
}

function change(newPage) {
  page = String(newPage);
  const query = new URLSearchParams({ path: form.elements.path.value, type: form.elements.type.value });
  if (page !== "1") query.set("page", page);
  history.replaceState(null, "", `?${query}`);
  ask();
}

function edit(step) {
  const input = form.elements.path;
  const word = busy || !shown || shown.error ? input.value : shown.word;
  input.value = step === "back" ? word.slice(0, -1) : step === "clear" ? "" : word + step;
  change(1);
}

if (document.getElementById("bp-runtime").dataset.installed === "yes") {
  // In a URL that someone typed, a path such as ++-- means what it says: a plus is not a space.
  const query = new URLSearchParams(location.search.replace(/(?<=[?&]path=)[-+]+(?=&|$)/, encodeURIComponent));
  const type = query.get("type") ?? "BI";
  const select = form.elements.type;
  const known = [...select.options].find((option) => option.value.toLowerCase() === type.toLowerCase());
  if (known) known.selected = true;
  else select.add(new Option(type, type, true, true));
  form.elements.path.value = query.get("path") ?? "UUDDUU";
  page = query.get("page") ?? "1";

  worker = new Worker(new URL("explorer-worker.js", import.meta.url), { type: "module" });
  worker.onmessage = receive;
  worker.onerror = () => (message.textContent = "Python could not start in this browser.");
  form.addEventListener("input", () => change(1));
  form.addEventListener("submit", (event) => event.preventDefault());
  for (const button of form.querySelectorAll("[data-step]")) button.onclick = () => edit(button.dataset.step);
  previous.onclick = () => change(shown.page - 1);
  next.onclick = () => change(shown.page + 1);
  ask();
}
