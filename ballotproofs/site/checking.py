"""Running the pages' checks without building the site."""

import sys
from collections.abc import Sequence
from pathlib import Path

from tqdm import tqdm

from ballotproofs.checks.claims import Session
from ballotproofs.checks.parallel import on_cluster, on_processes
from ballotproofs.checks.reports import counted
from ballotproofs.errors import InputError
from ballotproofs.site import loading
from ballotproofs.site.catalogue import Catalogue
from ballotproofs.site.running import judge, reports_of, run_blocks
from ballotproofs.site.sources import Source, read_source


def read_pages(docs: Path) -> dict[str, Source]:
    """Every Markdown page, by its name under docs."""
    pages = {}
    for name in loading.files_under(docs):
        if name.endswith(".md") and "/." not in f"/{name}":
            try:
                pages[name] = read_source(name, (docs / name).read_text("utf-8-sig"))
            except UnicodeDecodeError as error:
                raise InputError(f"docs/{name} is not UTF-8 text") from error
    return pages


def check_pages(project: Path, numbers: Sequence[str], deep: bool, jobs: int, scheduler: str | None) -> int:
    """Run the pages of these items, or all pages and notebooks. Print what ran; return the exit status."""
    docs = project / "docs"
    pages = read_pages(docs)
    catalogue = Catalogue(pages.values(), next(docs.glob("statements.txt"), None))
    for number in numbers:
        if number not in catalogue.items:
            raise InputError(
                f"unknown statement number {number!r}: give one like 7.4, from the site's status page"
            )
    wanted = [catalogue.items[n].page for n in numbers] or [
        *(i.page for i in catalogue.items.values()),
        *pages,
    ]
    names = list(dict.fromkeys(wanted))
    faults = [] if numbers else list(catalogue.faults)
    ran = cases = 0
    workers = on_cluster(scheduler, loading.fingerprint) if scheduler else on_processes(jobs)
    shape = "{percentage:3.0f}%|{bar}| {n}/{total} pages, {elapsed}{postfix}"
    with (
        workers as sweep,
        tqdm(total=len(names), disable=None, leave=False, bar_format=shape, miniters=0) as bar,
    ):

        def progress(more: int) -> None:
            nonlocal cases
            cases += more
            bar.set_postfix_str(f"{cases:,} cases", refresh=False)
            bar.update(0)

        for name in names:
            source = pages[name]
            outputs = run_blocks(source, Session(deep, sweep, progress))
            for report in reports_of(source, outputs):
                owner = next((item.number for item in source.items if report.line in item.lines), name)
                outcome = (
                    "FAILED" if report.failure else "fails, as it should" if report.counterexample else "ok"
                )
                facts = f"{report.method}, {report.range}, {counted(report.cases)}, {report.seconds:.1f} s"
                bar.write(f"{owner} {report.name}: {outcome} ({facts})")
                ran += 1
            sys.stdout.flush()
            faults += judge(source, outputs)
            bar.update()
    for name in () if numbers else loading.files_under(docs):
        if name.endswith(".ipynb") and "/." not in f"/{name}":
            from ballotproofs.site.notebooks import execute_notebook

            faults += execute_notebook(name, docs / name)[1]
    for fault in faults:
        print(f"docs/{fault}", file=sys.stderr)
    print(f"{ran} checks ran on {len(names)} page(s): {len(faults) or 'no'} fault(s)")
    return 1 if faults else 0
