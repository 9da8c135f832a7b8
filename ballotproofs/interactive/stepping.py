"""The stages of a construction, to step through."""

from collections.abc import Iterable
from html import escape

from ballotproofs.draw.html import Html, inline, tikz_source
from ballotproofs.draw.pictures import picture, to_svg
from ballotproofs.errors import InputError
from ballotproofs.interactive.markup import handled


def stepper(frames: Iterable[object], captions: Iterable[object] = (), caption: str = "") -> Html:
    """Stages to step through, forwards and back. The still version is a row with arrows between them.

    A frame is anything that `figure` draws, or a list of such things to show side by side.

    >>> stepper(["UD", "UUDD"], ["a peak", "a chord around it"]).markup.count("bp-stage")
    2
    """
    stages = [
        [picture(thing) for thing in (frame if isinstance(frame, list) else [frame])] for frame in frames
    ]
    notes = list(captions) or [""] * len(stages)
    if not stages:
        raise InputError("a stepper needs at least one frame")
    if len(notes) != len(stages):
        raise InputError(f"a stepper needs one caption for each frame, not {len(notes)} for {len(stages)}")
    arrow = '<span class="bp-then" aria-hidden="true">→</span>'
    cells = "".join(
        f'<div class="bp-stage">{arrow if i else ""}<div class="bp-cell">'
        f'<span class="bp-frame">{"".join(map(to_svg, stage))}</span><div>{inline(note)}</div></div></div>'
        for i, (stage, note) in enumerate(zip(stages, notes, strict=True))
    )
    layout = "display:flex;flex-wrap:wrap;gap:1em .7em;align-items:end"
    words = f'<div class="bp-caption">{escape(caption)}</div>' if caption else ""
    tikz = tikz_source([drawn for stage in stages for drawn in stage])
    return handled("stepper", f'<div class="bp-row" style="{layout}">{cells}</div>{words}{tikz}')
