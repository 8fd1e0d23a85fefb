"""A node's symbol as it is printed: `gamma_fm` is γ with the subscript fm, and `altitude` stays a word."""

import re
import unicodedata
from functools import lru_cache

from normtrace.report.maths.parts import Name

_LETTERS = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
_GREEK = dict(zip(_LETTERS.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK |= {name.title(): letter.upper() for name, letter in _GREEK.items()}
_MACRON = "\u0304"


@lru_cache(maxsize=4096)
def symbol_of(text: str) -> Name:
    base, *rest = text.split("_")
    if numbered := re.fullmatch(r"(\D+)(\d+)", base):
        base, rest = numbered[1], [numbered[2], *rest]
    base = _GREEK.get(base, base)
    rest = [_GREEK.get(part, part) for part in rest if part]
    if base == "Δ" and rest and len(rest[0]) == 1 and rest[0].isalpha():
        return Name(base + rest[0], ",".join(rest[1:]), italic=True)
    letter = unicodedata.normalize("NFD", base).removesuffix(_MACRON) if _is_barred(base) else base
    if len(letter) != 1 or not letter.isalpha():
        return Name(text)
    return Name(letter, ",".join(rest), italic=True, bar=letter != base)


def _is_barred(base: str) -> bool:
    return unicodedata.normalize("NFD", base).endswith(_MACRON)


def base_text(name: Name) -> str:
    return name.base + _MACRON * name.bar
