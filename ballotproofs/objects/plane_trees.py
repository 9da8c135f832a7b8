"""The plane tree of a path, with its dots and arrows (Sections 2.2 and 5.1)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ballotproofs.conversion import as_instance, as_integer, as_tuple
from ballotproofs.errors import InputError
from ballotproofs.objects.paths import SHORT, Path, PathLike, ballot_paths, require_size


class Edge(NamedTuple):
    """An edge of a tree. Edges are numbered from 0 in pre-order, and a root edge has parent -1.

    `size` counts the edge and those below it. `left` and `right` count the edges strictly to its left
    and right, and `later` those in the branches of its right siblings. `step` is its U in the even form.

    >>> Tree("UUDDUD").edges[1]
    Edge(number=1, parent=0, step=2, size=1, left=0, right=1, later=0, dotted=False, arrowed=False)
    """

    number: int
    parent: int
    step: int
    size: int
    left: int
    right: int
    later: int
    dotted: bool
    arrowed: bool


class Branch(NamedTuple):
    """An edge with everything below it. `mark` is "plain", "arrow" (an incoming one) or "dot".

    >>> Tree("UU").branches
    (Branch(children=(), mark='dot'),)
    """

    children: tuple[Branch, ...] = ()
    mark: str = "plain"

    @property
    def size(self) -> int:
        """The number of its edges.

        >>> Branch((Branch(), Branch())).size
        3
        """
        return 1 + sum(child.size for child in self.children)


def _as_branches(given: Iterable[Branch]) -> tuple[Branch, ...]:
    found = []
    for branch in as_tuple(given, "the branches"):
        if not isinstance(branch, tuple) or len(branch) != 2 or branch[1] not in ("plain", "arrow", "dot"):
            raise InputError(f"{branch!r} is not a Branch with the mark 'plain', 'arrow' or 'dot'")
        found.append(Branch(_as_branches(branch[0]), branch[1]))
    return tuple(found)


def _spell(branches: Iterable[Branch]) -> str:
    word, waiting = "", "U"
    for children, mark in branches:
        if mark != "plain":
            word, waiting = word + waiting, ""
        word += "U" + _spell(children) + ("" if mark == "dot" else "D")
    return word


def _edges(path: Path) -> tuple[Edge, ...]:
    free = path.unmatched("U")
    openers, dots = set(free[::2]), set(free[1::2])
    found: list[tuple[int, int, bool]] = []
    ancestors, arrows_below = [-1], None
    depths = []
    for i, step in enumerate(path, 1):
        if step == "D":
            ancestors.pop()
        elif i in openers:
            arrows_below = ancestors[-1]
        else:
            found.append((ancestors[-1], i, i not in dots and ancestors[-1] == arrows_below))
            depths.append(len(ancestors) - 1)
            ancestors.append(len(found) - 1)
    n = len(found)
    sizes, later = [1] * (n + 1), [0] * n  # the last entry stands for the root
    for e in reversed(range(n)):
        later[e] = sizes[found[e][0]] - 1
        sizes[found[e][0]] += sizes[e]
    return tuple(
        Edge(e, parent, i, sizes[e], e - depths[e], n - e - sizes[e], later[e], i in dots, arrowed)
        for e, (parent, i, arrowed) in enumerate(found)
    )


_edges_of_short = lru_cache(maxsize=1 << 13)(_edges)


@dataclass(frozen=True, slots=True, init=False, repr=False)
class Tree:
    """The tree A(λ) of a path. `path` is its even form: λ after the fewest U's that make it ballot and even.

    >>> tree = Tree("UDU")
    >>> tree, [(edge.arrowed, edge.dotted) for edge in tree.edges]
    (Tree('UUDU'), [(True, False), (False, True)])
    """

    path: Path
    edges: tuple[Edge, ...] = field(compare=False)

    def __init__(self, path: PathLike = "") -> None:
        ballot = Path(path).to_ballot()
        even = Path("U" * (len(ballot) % 2) + ballot)
        object.__setattr__(self, "path", even)
        object.__setattr__(self, "edges", _edges_of_short(even) if len(even) <= SHORT else _edges(even))

    @staticmethod
    def from_branches(branches: Iterable[Branch]) -> Tree:
        """The tree with these root branches.

        >>> Tree.from_branches([Branch(mark="arrow"), Branch(mark="dot")])
        Tree('UUDU')
        """
        listed = _as_branches(branches)
        tree = Tree(_spell(listed))
        if tree.branches != listed:
            raise InputError(
                "no path has this tree: a dotted edge is the last child of the root or of a dotted edge, "
                "and the arrowed edges stand just before it"
            )
        return tree

    def __repr__(self) -> str:
        return f"Tree({str(self.path)!r})"

    def __len__(self) -> int:
        return len(self.edges)

    def children(self, parent: int = -1) -> list[Edge]:
        """The edges just below the edge with this number; by default, the root edges.

        >>> [edge.number for edge in Tree("UUDUDD").children(0)]
        [1, 2]
        """
        parent = as_integer(parent, "the number of an edge")
        if not -1 <= parent < len(self.edges):
            raise InputError(f"{self} has no edge number {parent}")
        end = len(self) if parent < 0 else parent + self.edges[parent].size
        found, e = [], parent + 1
        while e < end:
            found.append(self.edges[e])
            e += self.edges[e].size
        return found

    @property
    def branches(self) -> tuple[Branch, ...]:
        """The root branches, from left to right.

        >>> [(branch.size, branch.mark) for branch in Tree("UUDDUU").branches]
        [(2, 'plain'), (1, 'dot')]
        """

        def below(parent: int) -> tuple[Branch, ...]:
            return tuple(
                Branch(below(e.number), "dot" if e.dotted else "arrow" if e.arrowed else "plain")
                for e in self.children(parent)
            )

        return below(-1)

    @property
    def leaves(self) -> list[Edge]:
        """The edges with nothing below them, from left to right.

        >>> [edge.number for edge in Tree("UUDDUU").leaves]
        [1, 2]
        """
        return [edge for edge in self.edges if edge.size == 1]

    @property
    def undotted(self) -> list[Edge]:
        """The edges without a dot.

        >>> [edge.number for edge in Tree("UUDDUU").undotted]
        [0, 1]
        """
        return [edge for edge in self.edges if not edge.dotted]

    @property
    def plain_size(self) -> int:
        """The number of edges in the root branches whose top edge has neither a dot nor an arrow.

        >>> Tree("UUDDUUDU").plain_size
        2
        """
        return sum(edge.size for edge in self.children() if not (edge.arrowed or edge.dotted))

    def ancestors(self, edge: Edge) -> list[Edge]:
        """The edges above this one, from the root down.

        >>> tree = Tree("UUUDDD")
        >>> [edge.number for edge in tree.ancestors(tree.edges[2])]
        [0, 1]
        """
        number = as_instance(Edge, edge, "the edge").number
        if self.edges[number : number + 1] != (edge,):
            raise InputError(f"{edge} is not an edge of {self}")
        return [e for e in self.edges[: edge.number] if e.number + e.size > edge.number]

    def has_arrow(self) -> bool:
        """Whether some edge has an incoming arrow.

        >>> Tree("UUDU").has_arrow(), Tree("UDUU").has_arrow()
        (True, False)
        """
        return any(edge.arrowed for edge in self.edges)

    def has_dot(self) -> bool:
        """Whether some edge has a dot.

        >>> Tree("UU").has_dot(), Tree("UD").has_dot()
        (True, False)
        """
        return any(edge.dotted for edge in self.edges)

    def dots_are_bare(self) -> bool:
        """The hypothesis of Section 8.5: no arrow, and no undotted edge below a dotted one.

        >>> Tree("UDUU").dots_are_bare(), Tree("UUUD").dots_are_bare()
        (True, False)
        """
        return not self.has_arrow() and not any(a.dotted for e in self.undotted for a in self.ancestors(e))

    def post_order(self) -> list[Edge]:
        """The modified post-order: an undotted edge after those below it, a dotted edge before them.

        >>> [edge.number for edge in Tree("UUDDUU").post_order()]
        [1, 0, 2]
        """
        return sorted(self.edges, key=lambda e: (e.number + (0.5 if e.dotted else e.size), -e.number))


def trees(edges: int) -> Iterator[Tree]:
    """All trees with this many edges.

    >>> [len(list(trees(n))) for n in range(4)]
    [1, 2, 6, 20]
    """
    return map(Tree, ballot_paths(2 * require_size(edges)))
