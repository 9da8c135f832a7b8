// Show a term's definition or a result's statement while its link is hovered over or focused.
(() => {
  const root = new URL("..", document.currentScript.src);
  const box = Object.assign(document.createElement("div"), { id: "bp-preview", className: "md-typeset", hidden: true });
  box.setAttribute("role", "tooltip");
  let previews, current, timer;

  function hide() {
    current?.removeAttribute("aria-describedby");
    current = null;
    box.hidden = true;
  }

  async function show(link) {
    const url = new URL(link.getAttribute("href"), location.href);
    if (!url.href.startsWith(root.href) || location.protocol === "file:") return;
    hide();
    current = link;
    previews ??= fetch(new URL("assets/previews.json", root)).then((response) => response.json());
    const html = (await previews)[url.href.slice(root.href.length)];
    if (current !== link || typeof html !== "string") return;
    box.innerHTML = html;
    document.body.append(box);
    box.hidden = false;
    link.setAttribute("aria-describedby", box.id);
    const at = link.getBoundingClientRect();
    const fitsBelow = at.bottom + box.offsetHeight + 12 < innerHeight || at.top < box.offsetHeight + 60;
    box.style.left = `${Math.max(6, Math.min(at.left, document.documentElement.clientWidth - box.offsetWidth - 6))}px`;
    box.style.top = `${scrollY + (fitsBelow ? at.bottom + 6 : at.top - box.offsetHeight - 6)}px`;
  }

  function follow(event) {
    clearTimeout(timer);
    if (box.contains(event.target) || event.pointerType === "touch") return;
    const link = event.target.closest?.("article a[href]");
    timer = setTimeout(() => (link ? link === current || show(link) : hide()), 150);
  }

  document.addEventListener("pointerover", follow);
  document.addEventListener("focusin", follow);
  document.addEventListener("keydown", (event) => event.key === "Escape" && hide());

  // The theme leaves these without the names that a screen reader needs.
  document.querySelector(".md-search")?.setAttribute("aria-label", "Search");
})();
