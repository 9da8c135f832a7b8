"""Executing a notebook under the gate."""

import os
import re
from pathlib import Path
from typing import Any

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient

from ballotproofs.site import loading
from ballotproofs.site.reading.fences import CHECK
from ballotproofs.site.reading.idle import idle_checks
from ballotproofs.site.running.runs import Run

_HARMLESS_MAGICS = ("time", "html", "latex", "markdown", "svg")  # they run no code, or let its errors out
_KERNEL_FLAGS = (
    "--log-level=ERROR",
    "--HistoryManager.enabled=False",
    "--InteractiveShell.system_raise_on_error=True",  # or a failing !command would pass
)


class _OwnKernel(AsyncKernelManager):
    """Starts this interpreter, whichever kernel the machine has installed as python3."""

    def __init__(self, **options: Any) -> None:
        super().__init__(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]), **options)


def _refuse_hidden_failures(cell: Any, notebook: Any) -> None:
    if tags := {"raises-exception", "skip-execution"} & set(cell.metadata.get("tags", ())):
        raise RuntimeError(f"the tag {min(tags)} would hide a failure")
    if cell.cell_type == "code":
        for magic in re.findall(r"""(?m)(?:^\s*%%|\brun_cell_magic\(\s*["'])([^\s"']+)""", cell.source):
            if magic.lower() not in _HARMLESS_MAGICS:
                raise RuntimeError(f"the magic %%{magic} would hide a failure")
        for _, cause in idle_checks(cell.source, "\n".join(other.source for other in notebook.cells)):
            raise RuntimeError(cause)
    elif CHECK.search(cell.source):
        raise RuntimeError(f"a check in a {cell.cell_type} cell does not run; put it in a code cell")
    elif re.search(r"(?m)^\s*(```|~~~)\s*math\b|\$`", cell.source):
        raise RuntimeError("Jupyter shows this spelling of a formula as code; write it between dollars")


def run_notebook(path: Path) -> Run:
    """The executed notebook, and the cause if any cell raised, exited or was marked to be let off."""
    at = 0

    def starting(cell: Any, cell_index: int) -> None:
        nonlocal at
        at = cell_index + 1
        _refuse_hidden_failures(cell, notebook)

    def finished(cell: Any, cell_index: int, execute_reply: Any) -> None:
        content = execute_reply["content"]
        if any(payload.get("source") == "ask_exit" for payload in content.get("payload", ())):
            raise RuntimeError("it exited")
        if content["status"] == "error":
            raise RuntimeError(f"it raised {content['ename']}: {content['evalue']}")

    search = os.pathsep.join(filter(None, [str(loading.package.parent), os.environ.get("PYTHONPATH")]))
    notebook, breakdown = nbformat.v4.new_notebook(), ""
    try:
        notebook = nbformat.read(path, as_version=4)
        client = NotebookClient(
            notebook,
            kernel_name="python3",
            kernel_manager_class=_OwnKernel,
            timeout=600,
            record_timing=False,
            shutdown_kernel="immediate",  # asked politely, a kernel often lingers for seconds
            on_cell_start=starting,
            on_cell_executed=finished,
            extra_arguments=list(_KERNEL_FLAGS),
        )
        client.execute(env=os.environ | {"PYTHONPATH": search, "PYTHONOPTIMIZE": ""}, cwd=str(path.parent))
    except Exception as error:
        breakdown = f"notebook cell {at} failed: {error}" if at else f"the notebook failed: {error}"
    return Run(notebook=nbformat.writes(notebook), breakdown=breakdown)
