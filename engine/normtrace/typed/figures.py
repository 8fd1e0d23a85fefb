"""Numbers, quantities and expressions as people read them."""

import math
import re
from typing import Any

from normtrace.typed.unit_names import print_unit

_TOKEN = re.compile(
    r"""(?P<text>"(?:[^"\\]|\\.)*"|'[^']*')|(?P<name>[A-Za-z_]\w*)"""
    r"|(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)(?:\[(?P<unit>[^\]]*)\])?(?P<raised>(?=\s*\*\*))?"
    r"|(?P<sign>\s*\*\*\s*|<=|>=|==|!=|[*,])"
)
_SIGNS = {"**": "^", "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_WORDS_UK = {"and": "і", "or": "або", "not": "не", "True": "так", "False": "ні", "for": "для", "in": "із", "if": "де"}


def figure(value: float, lang: str, digits: int = 4) -> str:
    """To `digits` significant figures, but a whole part of up to nine digits is never cut."""
    size = abs(value)
    if size and not 1e-5 <= size < 1e9:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        text = f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    else:
        places = max(0, digits - 1 - math.floor(math.log10(size))) if size else 0
        text = f"{value * (1 + 1e-14) + 0.0:.{places}f}"  # a decimal tie rounds up, as on paper
        text = text.rstrip("0").rstrip(".") if places else text
    return text.replace(".", ",") if lang == "uk" else text


def ratio(utilisation: float | None, ok: bool, lang: str) -> str:
    """A utilisation; that of a failed check never reads as 1."""
    if utilisation is None:
        return "—"
    text = f"{utilisation if ok else max(utilisation, 1.001):.3f}"
    return text.replace(".", ",") if lang == "uk" else text


def quantity(value: Any, unit: str, lang: str, digits: int = 4) -> str:
    """Any value of a step: a number with its unit, a text, yes or no, or a dash for none."""
    if value is None or value == "":
        return "—"
    if isinstance(value, bool):
        return (("ні", "так") if lang == "uk" else ("no", "yes"))[value]
    if isinstance(value, str):
        return value
    return f"{figure(value, lang, digits)}{'' if unit == 'deg' else ' '}{print_unit(unit, lang)}".rstrip()


def expression(text: str, lang: str, digits: int = 12) -> str:
    """A formula or a substitution on one line of plain text."""

    def token(match: re.Match[str]) -> str:
        if match["number"]:
            unit = match["unit"] or ""
            shown = quantity(float(match["number"]), unit, lang, digits)
            exposed = match["raised"] is not None or text[: match.start()].rstrip().endswith("/")
            return f"({shown})" if unit and exposed else shown
        if match["sign"]:
            return ";" if match["sign"] == "," and lang == "uk" else _SIGNS.get(match["sign"].strip(), match["sign"])
        return _WORDS_UK.get(match[0], match[0]) if lang == "uk" else match[0]

    return _TOKEN.sub(token, text)
