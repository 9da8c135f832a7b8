"""A figure in which the reader builds the tilings above a path."""

from dataclasses import replace
from html import escape
from itertools import combinations

from ballotproofs import limits
from ballotproofs.algebra.polynomials import monomial_text, q_sum
from ballotproofs.api import generating_function
from ballotproofs.draw.geometry import Label, Line, Picture, Shape, Style
from ballotproofs.draw.html import Html, inline, tikz_source
from ballotproofs.draw.pictures import to_svg
from ballotproofs.draw.tilings import draw_tiling, outline
from ballotproofs.errors import InputError
from ballotproofs.interactive.editing import EMPTY, Done, Outcome, add_or_remove, join, split, tile_at
from ballotproofs.interactive.markup import Pieces, Pool, board, handled
from ballotproofs.objects.listing import tilings
from ballotproofs.objects.paths import Path, PathLike
from ballotproofs.objects.tiles import Box, Tiling, boxes_between, tiling_type

MOST_TILINGS = 200
MOST_STEPS = 12
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹", "^*")
_GRID = Style(width=0.7, fill="ink", opacity=0.03, dashed=True)
_FAULTS = Style("accent", 3, fill="accent", opacity=0.2), Style("accent", 2.5, True, "accent", 0.05)


def weight_text(weight: tuple[int, int]) -> str:
    """A monomial in plain text.

    >>> weight_text((2, 1)), weight_text((0, 0))
    ('q²t', '1')
    """
    return monomial_text(*weight).translate(_RAISED) or "1"


def kind_text(type: str) -> str:
    """What the tilings of a type are called."""
    return "Dyck tilings" if type == "dyck" else f"tilings of type {type}"


def draw_weighed(tiling: Tiling) -> Picture:
    """A tiling with each tile's weight in its first box."""
    plain = draw_tiling(tiling)
    shapes = [
        Label((shape.at[0] + 0.62, shape.at[1]), shape.text, 12) if isinstance(shape, Label) else shape
        for shape in plain.flat()
    ]
    weights = [(tile, tile.weight(tiling.type, len(tiling.lower))) for tile in tiling.tiles]
    labels = [
        Label((tile.x - (0.38 if tile.shape else 0.0), tile.y), weight_text(weight), 14)
        for tile, weight in weights
    ]
    return Picture(plain.title, (*shapes, *labels), min(34, 560 / (len(tiling.lower) + 1)))


def _weighing(tiling: Tiling) -> str:
    """The weight, as the product over the tiles."""
    weights = sorted(tile.weight(tiling.type, len(tiling.lower))[::-1] for tile in tiling.tiles)
    factors = " · ".join(weight_text((i, j)) for j, i in weights)
    total = weight_text(tiling.weight)
    return f"{factors} = {total}" if len(weights) > 1 else total if weights else "1, with no tile"


class _States:
    """Every tiling above a path, with the outcome of every move on it."""

    def __init__(self, found: list[Tiling], boxes: list[Box]) -> None:
        self.boxes, self.index = boxes, {tiling: i for i, tiling in enumerate(found)}
        self.pieces = Pieces()
        self.moves: Pool[tuple[int, ...]] = Pool()

    def move(self, before: Tiling, outcome: Outcome) -> int:
        """A move is the next state or -1, its words, and the shapes that show a fault."""
        if isinstance(outcome, Done):
            old, new = weight_text(before.weight), weight_text(outcome.tiling.weight)
            change = f"The weight stays {old}." if old == new else f"The weight goes from {old} to {new}."
            return self.moves((self.index[outcome.tiling], self.pieces(f"{outcome.words} {change}")))
        marks = [outline(boxes, _FAULTS[i > 0 and len(boxes) > 1]) for i, boxes in enumerate(outcome.ribbons)]
        return self.moves((-1, self.pieces(outcome.words), *self.pieces.all(marks)))

    def state(self, tiling: Tiling) -> dict[str, object]:
        """What the script needs to show a tiling and to answer a click on each box."""
        held = [tile_at(tiling, box) for box in self.boxes]
        filled = [(i, box) for i, box in enumerate(self.boxes) if held[i]]
        joins: list[list[int]] = [[] for _ in self.boxes]
        for (i, one), (_, other) in combinations(filled, 2):
            joins[i].append(self.move(tiling, join(tiling, one, other)))
        return {
            "shapes": self.pieces.all(draw_weighed(tiling).flat()),
            "weight": weight_text(tiling.weight),
            "sum": self.pieces(_weighing(tiling)),
            "held": "".join("0" if not tile else "2" if tile.shape else "1" for tile in held),
            "add": [self.move(tiling, add_or_remove(tiling, box)) for box in self.boxes],
            "split": [self.move(tiling, split(tiling, box)) for box in self.boxes],
            "join": joins,  # for each box, the moves to the later boxes that are there
        }


def tiling_builder(
    path: PathLike, type: str = "BI", *, start: Tiling | None = None, tool: str = "add", caption: str = ""
) -> Html:
    """A figure in which the reader adds, removes, joins and splits boxes, and is told what the rules forbid.

    It opens with the tiling `start`, or with no tile, and with the `tool` "add", "join" or "split". The
    still picture shows `start`, or a tiling with long ribbons.

    >>> "Added a box. The weight goes from 1 to q." in tiling_builder("UDUD", "dyck").markup
    True
    """
    lower, type = Path(path), tiling_type(type)
    if tool not in ("add", "join", "split"):
        raise InputError(f"tool must be add, join or split, not {tool!r}")
    limits.enforce(len(lower), MOST_STEPS, "the length for a tiling builder", "use a shorter path")
    total = generating_function(lower, type=type)
    limits.enforce(int(total()), MOST_TILINGS, "the number of tilings in a builder", "use a shorter path")
    found = sorted(tilings(lower, type), key=lambda tiling: tiling.weight[::-1])
    what = f"{kind_text(type)} above {lower or 'the empty path'}"
    if start is not None and start not in found:
        raise InputError(f"start must be one of the {what}, not {start!r}")
    boxes = boxes_between(lower, max(tiling.upper for tiling in found))
    if not boxes:
        raise InputError(f"there is nothing to build: the {what} have no box")
    grid: list[Shape] = [outline([box], _GRID) for box in boxes]
    shown = start or max(found, key=lambda tiling: (tiling.area - len(tiling.tiles), tiling.area))
    still = draw_weighed(shown)
    still = replace(still, shapes=(*grid, *still.shapes))
    words = caption or f"One of the {len(found)} {what}. Its weight is {_weighing(shown)}."
    states, h = _States(found, boxes), lower.heights
    extent = Picture(f"The boxes above {lower}", (*grid, Line(tuple(enumerate(h)))), still.unit)
    data = {
        "board": board(extent, (outline([box], _GRID).points for box in boxes)),
        "names": [f"Column {x}, layer {(y - h[x] + 1) // 2}" for x, y in boxes],
        "grid": states.pieces.all(grid),
        "states": [states.state(tiling) for tiling in found],
        "start": states.index[start or found[0]],
        "tool": tool,
        "empty": states.move(found[0], EMPTY),
        "what": what,
        "caption": caption,
        "total": inline(q_sum(tiling.weight for tiling in found)),
        "moves": list(states.moves.numbers),
        "pieces": states.pieces.markup(still.unit),
    }
    cell = f'<div class="bp-cell">{to_svg(still)}</div><div class="bp-caption">{escape(words)}</div>'
    return handled("builder", cell + tikz_source([still]), data)
