"""How many digits a number shows."""

import re
from typing import Any

from normtrace.report.maths.parts import PRODUCT, Number, Power, Row, Sign, Word
from normtrace.typed.figures import figure, quantity
from normtrace.typed.unit_names import print_unit

DIGITS, ALL_DIGITS = 4, 12
NO_BREAK = "\u00a0"
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Without what XML cannot hold, or what would break or reverse a line."""
    return _CONTROL.sub(" ", text)


def digits_for(value: float, digits: int) -> int:
    """A number that one more digit spells exactly, such as 16.504, is not rounded."""
    return digits + 1 if float(f"{value:.{digits + 1}g}") == value else digits


def value_text(value: Any, unit: str, lang: str, digits: int = DIGITS) -> str:
    """Any value, for running text or a table's cell."""
    if isinstance(value, list):
        return "; ".join(value_text(part, unit, lang, digits) for part in value) or "—"
    if value is None or isinstance(value, str | bool):
        return quantity(value, "", lang)
    mantissa, _, exponent = figure(value, lang, digits_for(value, digits)).partition("e")
    power = f"·10{exponent.translate(_RAISED)}" if exponent else ""
    return mantissa.replace("-", "−") + power + _unit(unit, lang)


def value_row(value: Any, unit: str, lang: str, digits: int = DIGITS) -> Row:
    if value is None or isinstance(value, str | bool | list):
        return (Word(value_text(value, unit, lang, digits)),)
    mantissa, _, exponent = figure(abs(value), lang, digits_for(value, digits)).partition("e")
    row: Row = (Word("−"), Number(mantissa)) if value < 0 else (Number(mantissa),)
    if exponent:
        row += (Sign("·", PRODUCT), Power((Number("10"),), value_row(int(exponent), "", lang)))
    return (*row, Word(_unit(unit, lang))) if unit else row


def _unit(unit: str, lang: str) -> str:
    return ("" if unit in ("", "deg") else NO_BREAK) + print_unit(unit, lang)
