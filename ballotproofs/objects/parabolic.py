"""Vectors of the parabolic module, and the action of the Hecke algebra on them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from ballotproofs.algebra.polynomials import Poly
from ballotproofs.errors import InputError
from ballotproofs.objects.hecke import canonical_terms
from ballotproofs.objects.paths import PathLike

Term = tuple[str, int, int]  # a path, a power of v, and a coefficient


class Vector:
    """A combination of paths over the Laurent polynomials in v. A product joins the paths.

    A Laurent polynomial is a multiple of the empty path.

    >>> (Vector.of("U") - V * Vector.of("D")) * Vector.of("U")
    -v*DU + UU
    """

    __slots__ = ("_coefficients",)

    def __init__(self, terms: Iterable[Term] = ()) -> None:
        total: dict[tuple[str, int], int] = defaultdict(int)
        for path, power, c in terms:
            total[path, power] += c
        self._coefficients = {key: c for key, c in total.items() if c}

    @staticmethod
    def of(value: Vector | str | int) -> Vector:
        """The basis vector of a path, or an integer as a vector.

        >>> Vector.of("UD").terms
        [('UD', 0, 1)]
        """
        if isinstance(value, str):
            return Vector([(str(value), 0, 1)])
        if isinstance(value, int):
            return Vector([("", 0, value)])
        if not isinstance(value, Vector):
            raise InputError(f"{value!r} is not a vector of the parabolic module")
        return value

    @property
    def terms(self) -> list[Term]:
        """Its non-zero terms."""
        return [(path, power, c) for (path, power), c in self._coefficients.items()]

    def __add__(self, other: Vector | int) -> Vector:
        total = Vector()
        found = total._coefficients = dict(self._coefficients)
        for key, c in Vector.of(other)._coefficients.items():
            if c := c + found.pop(key, 0):
                found[key] = c
        return total

    __radd__ = __add__

    def __neg__(self) -> Vector:
        return self * -1

    def __sub__(self, other: Vector | int) -> Vector:
        return self + -other

    def __mul__(self, other: Vector | int) -> Vector:
        right = Vector.of(other).terms
        return Vector((x + y, i + j, a * b) for x, i, a in self.terms for y, j, b in right)

    def __rmul__(self, other: int) -> Vector:
        return self * other

    def __pow__(self, n: int) -> Vector:
        if len(self._coefficients) == 1 and n >= 0:
            [(path, power, c)] = self.terms
            return Vector([(path * n, power * n, c**n)])
        if n < 0:
            return 1 / self**-n
        return self * self ** (n - 1) if n else Vector.of(1)

    def __truediv__(self, other: Vector) -> Vector:
        n = Vector.of(other).exponent()
        return Vector((path, power - n, c) for path, power, c in self.terms)

    def __rtruediv__(self, other: int) -> Vector:
        return Vector([("", -self.exponent(), other)])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Vector | int) and self._coefficients == Vector.of(other)._coefficients

    def __hash__(self) -> int:
        return hash(sum(self._coefficients.values()))

    def __repr__(self) -> str:
        texts = []
        for path, power, c in sorted(self.terms):
            factors = ["" if abs(c) == 1 else str(abs(c)), {0: "", 1: "v"}.get(power, f"v^{power}"), path]
            texts.append(("-" if c < 0 else "") + ("*".join(filter(None, factors)) or "1"))
        return " + ".join(texts).replace("+ -", "- ") or "0"

    def exponent(self) -> int:
        """The n for which this is v^n.

        >>> (V**-2).exponent()
        -2
        """
        match self.terms:
            case [("", power, 1)]:
                return power
        raise InputError(f"{self} is not a power of v")

    def dot(self, other: Vector) -> Vector:
        """The bilinear form in which the paths are orthonormal.

        >>> Vector.of("U").dot(V * Vector.of("U") + Vector.of("D"))
        v
        """
        by_path = defaultdict(list)
        for path, j, b in other.terms:
            by_path[path].append((j, b))
        return Vector(("", i + j, a * b) for path, i, a in self.terms for j, b in by_path[path])

    def is_symmetric(self) -> bool:
        """Whether putting 1/v for v leaves it as it is.

        >>> (V + V**-1).is_symmetric(), V.is_symmetric()
        (True, False)
        """
        return self == Vector((path, -power, c) for path, power, c in self.terms)


V = Vector([("", 1, 1)])


def at_powers_of_v(polynomial: Poly, q: Vector, t: Vector) -> Vector:
    """A polynomial in q and t, with a power of v put for each.

    >>> at_powers_of_v(Poly([1, 1]), V**2, V)
    1 + v^2
    """
    a, b = q.exponent(), t.exponent()
    return Vector(("", a * i + b * j, c) for i, j, c in polynomial.terms)


def hecke_action(i: int, vector: Vector, parameter: int = 1) -> Vector:
    """C_i on a vector. At the last step of a path it is the generator of type B, with this parameter.

    >>> hecke_action(1, Vector.of("UD")), hecke_action(2, Vector.of("UD"), 3)
    (DU + v*UD, v^-3*UD + UU)
    """
    terms = []
    for path, power, c in vector.terms:
        if not 1 <= i <= len(path):
            raise InputError(f"there is no C_{i} on paths of length {len(path)}")
        if i < len(path):
            moved, weight = path[: i - 1] + path[i] + path[i - 1] + path[i + 1 :], 1
        else:
            moved, weight = path[:-1] + ("D" if path[-1] == "U" else "U"), parameter
        if moved == path:
            terms += [(path, power + 1, c), (path, power - 1, c)]
        else:
            terms += [(moved, power, c), (path, power + (weight if path[i - 1] == "U" else -weight), c)]
    return Vector(terms)


def canonical_vector(path: PathLike, parameter: int = 1) -> Vector:
    """The canonical basis vector of a path in type B, with this parameter for the last generator.

    >>> canonical_vector("D", 2)
    D + v^2*U
    """
    return Vector(canonical_terms(path, parameter))
