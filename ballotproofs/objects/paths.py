"""Lattice paths, as words in U and D (Sections 2 and 3.2)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import accumulate, product
from random import Random
from typing import NamedTuple, NoReturn

from ballotproofs.conversion import as_integer, as_integers
from ballotproofs.errors import InputError
from ballotproofs.objects.notation import read_word

PathLike = str | Iterable[int | str]
_EXCHANGE = str.maketrans("UD", "DU")
SHORT = 24  # up to this length paths and their trees come up again and again, and are remembered


class Chord(NamedTuple):
    """A U and the D that closes it like a bracket. Steps are numbered from 1.

    >>> Path("UUDD").chords[1]
    Chord(up=2, down=3, height=2)
    """

    up: int
    down: int
    height: int

    @property
    def length(self) -> int:
        """The number of chords from this U to this D, itself included.

        >>> [chord.length for chord in Path("UUDD").chords]
        [2, 1]
        """
        return (self.down - self.up + 1) // 2


class Path(str):
    """A path from the origin with up steps U and down steps D. It is also the string of its steps.

    Step i, counted from 1, joins column i - 1 to column i. Every function that takes a path accepts
    all the notations that this constructor does.

    >>> Path("U^2D^2") == Path([1, 1, 0, 0]) == Path("(())") == "UUDD"
    True
    >>> Path("UUD").heights
    (0, 1, 2, 1)
    """

    def __new__(cls, steps: PathLike = "") -> Path:
        if isinstance(steps, Path):
            return steps
        if cls is Path and type(steps) is str and len(steps) <= SHORT and not steps.strip("UD"):
            return _shared(steps)
        return super().__new__(cls, read_word(steps))

    @staticmethod
    def _convert(value: PathLike, what: str) -> Path:
        return Path(value)

    def __repr__(self) -> str:
        return f"Path({str(self)!r})"

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a path cannot be changed")

    def __reduce__(self) -> tuple[type[Path], tuple[str]]:
        return Path, (str(self),)

    @staticmethod
    def from_heights(heights: Iterable[int]) -> Path:
        """The path through these heights, one for each column.

        >>> Path.from_heights([0, 1, 2, 1])
        Path('UUD')
        """
        listed = list(as_integers(heights, "the heights"))
        steps = [b - a for a, b in zip(listed, listed[1:], strict=False)]
        if not set(steps) <= {1, -1}:
            raise InputError(f"the heights {listed} do not change by 1 at each step")
        return Path("".join("U" if step > 0 else "D" for step in steps))

    @cached_property
    def heights(self) -> tuple[int, ...]:
        """The height at each column, from column 0.

        >>> Path("DUU").heights
        (0, -1, 0, 1)
        """
        return tuple(accumulate((1 if step == "U" else -1 for step in self), initial=0))

    @cached_property
    def chords(self) -> tuple[Chord, ...]:
        """The chords, in the order of their up steps.

        >>> Path("DUDU").chords
        (Chord(up=2, down=3, height=0),)
        """
        waiting, found = [], []
        for i, step in enumerate(self, 1):
            if step == "U":
                waiting.append(i)
            elif waiting:
                up = waiting.pop()
                found.append(Chord(up, i, self.heights[up]))
        return tuple(sorted(found))

    def positions(self, step: str) -> list[int]:
        """The numbers of the steps equal to `step`, which is "U" or "D".

        >>> Path("UDU").positions("U")
        [1, 3]
        """
        if step not in ("U", "D"):
            raise InputError(f"a step is 'U' or 'D', not {step!r}")
        return [i for i, letter in enumerate(self, 1) if letter == step]

    def unmatched(self, step: str) -> list[int]:
        """The numbers of the steps equal to `step` that belong to no chord.

        >>> Path("UDU").unmatched("U")
        [3]
        """
        matched = {i for chord in self.chords for i in chord[:2]}
        return [i for i in self.positions(step) if i not in matched]

    def valleys(self) -> list[int]:
        """The columns between a D and a U.

        >>> Path("UDUDU").valleys()
        [2, 4]
        """
        return [x for x in range(1, len(self)) if self[x - 1 : x + 1] == "DU"]

    def is_ballot(self) -> bool:
        """Whether the path never goes below its start.

        >>> Path("UDU").is_ballot(), Path("UDD").is_ballot()
        (True, False)
        """
        return min(self.heights) == 0

    def is_dyck(self) -> bool:
        """Whether it is a ballot path that ends at height 0.

        >>> Path("UD").is_dyck(), Path("UDU").is_dyck()
        (True, False)
        """
        return self.is_ballot() and self.heights[-1] == 0

    def is_below(self, other: PathLike) -> bool:
        """Whether `other` has the same length and is nowhere lower.

        >>> Path("UDU").is_below("UUD"), Path("UUD").is_below("UDU")
        (True, False)
        """
        upper = Path(other)
        return len(self) == len(upper) and all(map(int.__le__, self.heights, upper.heights))

    def mirror(self) -> Path:
        """The left-right mirror image.

        >>> Path("UUD").mirror()
        Path('UDD')
        """
        return Path(self[::-1].translate(_EXCHANGE))

    def flip(self, *steps: int) -> Path:
        """Exchange U and D at these steps.

        >>> Path("UUDD").flip(2, 3)
        Path('UDUD')
        """
        letters = list(self)
        for i in as_integers(steps, "the steps to flip"):
            if not 1 <= i <= len(self):
                raise InputError(f"{self} has no step {i}")
            letters[i - 1] = "D" if letters[i - 1] == "U" else "U"
        return Path("".join(letters))

    def to_ballot(self) -> Path:
        """Prefix the fewest U's that make a ballot path (Remark 5.1).

        >>> Path("DDU").to_ballot()
        Path('UUDDU')
        """
        return Path("U" * -min(self.heights) + self)

    def to_dyck(self) -> Path:
        """Prefix the fewest U's and append the fewest D's that make a Dyck path.

        >>> Path("DUU").to_dyck()
        Path('UDUUDD')
        """
        ballot = self.to_ballot()
        return Path(ballot + "D" * ballot.heights[-1])


@lru_cache(maxsize=1 << 14)
def _shared(word: str) -> Path:
    """One object for each short word, which works out its heights and chords once."""
    return str.__new__(Path, word)


def require_ballot(path: PathLike) -> Path:
    """The path, if it is a ballot path."""
    path = Path(path)
    if not path.is_ballot():
        raise InputError(f"{path} is not a ballot path: step {path.heights.index(-1)} goes below its start")
    return path


def require_dyck(path: PathLike) -> Path:
    """The path, if it is a Dyck path."""
    path = require_ballot(path)
    if path.heights[-1]:
        raise InputError(f"{path} is not a Dyck path: it ends at height {path.heights[-1]}")
    return path


def require_size(size: int) -> int:
    """The size, if it is a whole number."""
    size = as_integer(size, "a size")
    if size < 0:
        raise InputError(f"a size is a whole number from 0 up, not {size!r}")
    return size


def words(length: int) -> Iterator[Path]:
    """All paths of this length, in dictionary order with U before D.

    >>> list(words(1))
    [Path('U'), Path('D')]
    """
    return (Path("".join(steps)) for steps in product("UD", repeat=require_size(length)))


def paths_between(lower: PathLike, upper: PathLike) -> Iterator[Path]:
    """The paths weakly between two paths of one length, in dictionary order with U before D.

    >>> [str(path) for path in paths_between("DU", "UU")]
    ['UU', 'UD', 'DU']
    """
    low, high = Path(lower).heights, Path(upper).heights
    if len(low) != len(high):
        raise InputError(f"the paths have different lengths, {len(low) - 1} and {len(high) - 1}")
    pending = [("", 0)]
    while pending:
        word, height = pending.pop()
        x = len(word) + 1
        if x == len(low):
            yield Path(word)
            continue
        for step, after in (("D", height - 1), ("U", height + 1)):
            if low[x] <= after <= high[x]:
                pending.append((word + step, after))


def zigzag(length: int) -> Path:
    """The lowest ballot path of this length.

    >>> zigzag(5)
    Path('UDUDU')
    """
    return Path(("UD" * require_size(length))[:length])


def ballot_paths(length: int) -> Iterator[Path]:
    """The paths of this length that never go below their start.

    >>> [str(path) for path in ballot_paths(3)]
    ['UUU', 'UUD', 'UDU']
    """
    return paths_between(zigzag(length), "U" * length)


def dyck_paths(semilength: int) -> Iterator[Path]:
    """The Dyck paths with this many up steps.

    >>> list(dyck_paths(2)), list(dyck_paths(0))
    ([Path('UUDD'), Path('UDUD')], [Path('')])
    """
    return paths_between(zigzag(2 * require_size(semilength)), "U" * semilength + "D" * semilength)


def pairs_of_words(length: int) -> Iterator[tuple[Path, Path]]:
    """All ordered pairs of paths of this length.

    >>> len(list(pairs_of_words(2)))
    16
    """
    return product(words(length), words(length))


def random_ballot_path(length: int, random: Random) -> Path:
    """A uniformly random ballot path: a random word with half its steps up, with unmatched D's raised.

    >>> random_ballot_path(30, Random(1)).is_ballot()
    True
    """
    steps = list(zigzag(length))
    random.shuffle(steps)
    word = Path("".join(steps))
    return word.flip(*word.unmatched("D"))


def random_dyck_path(semilength: int, random: Random) -> Path:
    """A uniformly random Dyck path, by the cycle lemma.

    >>> random_dyck_path(15, Random(1)).is_dyck()
    True
    """
    steps = list(zigzag(2 * require_size(semilength)) + "D")
    random.shuffle(steps)
    word = Path("".join(steps))
    cut = word.heights.index(min(word.heights))
    return Path(word[cut:] + word[: cut - 1])
