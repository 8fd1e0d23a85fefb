"""What a typeset formula is made of."""

from dataclasses import dataclass

# An operator's rank: a long formula breaks at the lowest first.
CHAIN, SEPARATOR, LOGIC, RELATION, SUM, PRODUCT = range(6)


@dataclass(frozen=True)
class Name:
    base: str
    subscript: str = ""
    italic: bool = False
    bar: bool = False
    target: str | None = None  # the id of its step
    hint: str = ""


@dataclass(frozen=True)
class Number:
    digits: str


@dataclass(frozen=True)
class Word:
    """Upright text, with the spaces that it needs."""

    text: str


@dataclass(frozen=True)
class Sign:
    text: str
    rank: int


@dataclass(frozen=True)
class Fraction:
    above: "Row"
    below: "Row"


@dataclass(frozen=True)
class Root:
    body: "Row"


@dataclass(frozen=True)
class Power:
    base: "Row"
    exponent: "Row"


@dataclass(frozen=True)
class Fence:
    body: "Row"
    opening: str = "("
    closing: str = ")"


@dataclass(frozen=True)
class Over:
    """An aggregate, such as ∑ or max, with what it runs over written under it."""

    operator: str
    below: "Row"
    body: "Row"


Part = Name | Number | Word | Sign | Fraction | Root | Power | Fence | Over
Row = tuple[Part, ...]
EQUALS, THEN = Sign("=", CHAIN), Sign("→", CHAIN)


def joined(rows: list[Row], sign: Sign) -> Row:
    return tuple(part for place, row in enumerate(rows) for part in ((sign, *row) if place else row))
