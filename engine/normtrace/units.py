"""The whitelist of units. Inside the engine a value is in SI, radians and degrees Celsius."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

Dimension = tuple[float, ...]
Terms = tuple[tuple[str, float], ...]

GENERIC = ("any", "any2", "any3", "any4")
BASES = ("m", "kg", "s", "rad", "K", *GENERIC)
PLAIN: Dimension = (0.0,) * len(BASES)


def _dimension(**powers: float) -> Dimension:
    return tuple(float(powers.get(base, 0)) for base in BASES)


ANGLE = _dimension(rad=1)
_LENGTH, _MASS, _TIME = _dimension(m=1), _dimension(kg=1), _dimension(s=1)
_FORCE, _PRESSURE = _dimension(kg=1, m=1, s=-2), _dimension(kg=1, m=-1, s=-2)
_ENERGY, _POWER = _dimension(kg=1, m=2, s=-2), _dimension(kg=1, m=2, s=-3)

# Every factor but the degree's is an exact decimal, which exact arithmetic relies on.
ATOMS: dict[str, tuple[float, Dimension]] = {
    "mm": (0.001, _LENGTH), "cm": (0.01, _LENGTH), "dm": (0.1, _LENGTH), "m": (1, _LENGTH), "km": (1000, _LENGTH),
    "g": (0.001, _MASS), "kg": (1, _MASS), "t": (1000, _MASS),
    "N": (1, _FORCE), "kN": (1e3, _FORCE), "MN": (1e6, _FORCE), "kgf": (9.80665, _FORCE), "tf": (9806.65, _FORCE),
    "Pa": (1, _PRESSURE), "kPa": (1e3, _PRESSURE), "MPa": (1e6, _PRESSURE), "GPa": (1e9, _PRESSURE),
    "s": (1, _TIME), "min": (60, _TIME), "hour": (3600, _TIME), "day": (86400, _TIME), "year": (31557600, _TIME),
    "Hz": (1, _dimension(s=-1)), "W": (1, _POWER), "kW": (1e3, _POWER), "J": (1, _ENERGY), "kJ": (1e3, _ENERGY),
    "rad": (1, ANGLE), "deg": (math.pi / 180, ANGLE), "percent": (0.01, PLAIN),
    "K": (1, _dimension(K=1)), "degC": (1, _dimension(K=1)),
    **{name: (1, _dimension(**{name: 1})) for name in GENERIC},
}  # fmt: skip


class Unit(NamedTuple):
    text: str
    factor: float
    dimension: Dimension
    terms: Terms

    @property
    def generic(self) -> bool:
        return "any" in self.text

    @property
    def is_temperature(self) -> bool:
        return self.text == "degC"

    def fits(self, other: "Unit") -> bool:
        return self.dimension == other.dimension and self.is_temperature == other.is_temperature


class UnitError(ValueError):
    def __init__(self, word: str) -> None:
        super().__init__(word)
        self.word = word


def combine(left: Dimension, right: Dimension, power: float = 1) -> Dimension:
    return tuple(_fraction(a + b * power) for a, b in zip(left, right, strict=True))


def _fraction(power: float) -> float:
    """Three thirds must make a whole."""
    nearest = round(power * 5040) / 5040
    return nearest if abs(power - nearest) < 1e-8 else round(power, 9)


@lru_cache(maxsize=1024)
def from_terms(terms: Terms) -> Unit:
    powers: dict[str, float] = {}
    for atom, power in terms:
        powers[atom] = powers.get(atom, 0) + power
    if "degC" in powers and powers != {"degC": 1}:  # within a compound unit a degree is a difference
        return from_terms(tuple(("K" if atom == "degC" else atom, power) for atom, power in terms))
    terms = tuple((atom, power) for atom, power in powers.items() if power)
    factor, dimension = 1.0, PLAIN
    for atom, power in terms:
        factor *= ATOMS[atom][0] ** power
        dimension = combine(dimension, ATOMS[atom][1], power)
    above = [atom if power == 1 else f"{atom}^{power:.9g}" for atom, power in terms if power > 0]
    below = [atom if power == -1 else f"{atom}^{-power:.9g}" for atom, power in terms if power < 0]
    text = "*".join(above)
    if below:
        text = f"{text or 1}/" + (below[0] if len(below) == 1 else f"({'*'.join(below)})")
    return Unit(text, factor if "deg" in powers else float(f"{factor:.15g}"), dimension, terms)


_TERM = re.compile(r"([^\d^]+?)\^?(-?\d(?:\.\d{1,9})?)?|(any[234])(?:\^(-?\d))?")


def split_terms(text: str) -> Terms:
    """`kN/m^2` as words and powers. All that follows a slash divides, as in print."""
    terms: list[tuple[str, float]] = []
    for place, part in enumerate(text.replace("**", "^").split("/")):
        part = part.strip()
        if part.startswith("(") and part.endswith(")"):
            part = part[1:-1]
        if part == "1" and place == 0 and "/" in text:
            continue
        for word in re.split(r"\s*\*\s*|\s+", part):
            match = _TERM.fullmatch(word)
            if not match or len(terms) > 8:
                raise UnitError(word)
            atom, power = (word[:4], word[5:]) if word[:4] in GENERIC[1:] else (match[1], match[2])
            terms.append((atom, float(power or 1) * (-1 if place else 1)))
    return tuple(terms)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """A unit as rule files spell it."""
    if re.search(r"/[^(]*\*(?!\*)", text.replace("**", "^")):  # a/b*c reads two ways
        raise UnitError(text)
    terms = split_terms(text) if text.strip() not in ("", "1") else ()
    for atom, _ in terms:
        if atom not in ATOMS:
            raise UnitError(atom)
    unit = from_terms(terms)
    # A moment per metre must not read as a force.
    cancels = any((atom, -power) in terms for atom, power in terms) and unit.text and not unit.generic
    return unit._replace(text=text.replace("**", "^").replace(" ", "")) if cancels else unit


NO_UNIT = from_terms(())
UNFIXED = dict.fromkeys(GENERIC, NO_UNIT)  # an `any` that nobody fixes is a plain number


def substitute(unit: Unit, fixed: dict[str, Unit]) -> Unit:
    """`unit` with each `any` replaced by what the caller fixed it to."""
    terms: list[tuple[str, float]] = []
    for atom, power in unit.terms:
        inner = fixed[atom].terms if atom in fixed else ((atom, 1),)
        terms += [(name, exponent * power) for name, exponent in inner]
    return from_terms(tuple(terms))


def customary(dimension: Dimension) -> Unit:
    """A unit for a quantity that has no declared one: kilonewtons, metres and degrees where they serve."""
    if dimension == _PRESSURE:
        return parse_unit("kPa")
    length, mass, time, *rest = dimension
    terms = [("kg", mass), ("m", length), ("s", time)]
    if mass and time == -2 * mass:
        terms = [("kN", mass), ("m", round(length - mass, 9))]
    others = list(zip(("deg", "K", *GENERIC), rest, strict=True))
    return from_terms(tuple(others[2:] + terms + others[:2]))
