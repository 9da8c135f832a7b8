"""What a check found."""

from dataclasses import dataclass
from html import escape

ONE_EXAMPLE = "one example"  # the range of a check that has a single case


def counted(cases: int, noun: str = "case") -> str:
    """A number of things, in words."""
    return f"{cases:,} {noun}{'' if cases == 1 else 's'}"


@dataclass(frozen=True, slots=True)
class Failure:
    """A case on which the sides differ; or, without sides, a reason why the check shows nothing.

    If a display failed, `display` is its label and `offset` the place of the fault in its TeX. `tex` holds
    the case and the sides once more, for typesetting.
    """

    case: str
    sides: tuple[str, ...] = ()
    reason: str = ""
    display: str = ""
    offset: int = 0
    names: tuple[str, ...] = ()
    tex: tuple[str, tuple[str, ...]] | None = None

    def named_sides(self) -> list[tuple[str, str]]:
        """Each side with its name."""
        count = len(self.sides)
        usual = ["left", "right"] if count == 2 else [f"side {i + 1}" for i in range(count)]
        return list(zip(self.names if len(self.names) == count else usual, self.sides, strict=True))

    def __str__(self) -> str:
        lines = [f"in the display {self.display!r}"] if self.display else []
        lines += [self.reason] if self.reason else []
        lines += [f"smallest failing case: {self.case}"] if self.case else []
        return "\n".join(lines + [f"{name}: {side}" for name, side in self.named_sides()])


@dataclass(frozen=True, slots=True, repr=False)
class Report:
    """The outcome of one check. `failure` is None if it passed.

    For a statement that is meant to fail, `counterexample` holds the case on which it did, and `drawing`
    may show it in HTML. `displays` has the labels of the displays that ran. `symbols` has the label, the
    offset and the TeX of each symbol that took its meaning from the table of notation in this process.
    """

    name: str
    method: str
    range: str
    cases: int
    seconds: float
    line: int
    failure: Failure | None = None
    counterexample: Failure | None = None
    identities: tuple[str, ...] = ()
    displays: tuple[str, ...] = ()
    drawing: str | None = None
    symbols: tuple[tuple[str, int, str], ...] = ()

    def __repr__(self) -> str:
        if self.failure:
            return f"check {self.name} failed\n{self.failure}"
        if self.counterexample:
            return f"{self.name} is false\n{self.counterexample}"
        return f"{self.name}: {self.method}, {self.range}, {counted(self.cases)}"

    def _repr_html_(self) -> str:
        return f"<pre>{escape(repr(self))}</pre>"
