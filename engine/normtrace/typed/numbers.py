"""Numbers with units, as typed: a comma is a decimal mark, and spaces may group thousands."""

import re
from typing import Any

from normtrace import limits
from normtrace.errors import NormtraceError, quoted
from normtrace.units import Unit, UnitError

_GAP = "[ \u00a0\u2007\u2009\u202f]"
_NUMBER = re.compile(
    rf"\s*([-+−–]?){_GAP}?((?:[1-9][0-9]{{0,2}}(?:{_GAP}[0-9]{{3}}(?![0-9]))+|[0-9]+)"
    rf"(?:[.,](?:(?:[0-9]{{3}}{_GAP}(?=[0-9]+(?![0-9/])))*[0-9]+)?)?|[.,][0-9]+)([eEеЕ][-+−]?[0-9]+)?\s*(.*?)\s*",
    re.DOTALL,
)


def read_quantity(value: Any) -> tuple[float, Unit | None]:
    """The number, and its unit if one is written."""
    unit = None
    if isinstance(value, str):
        match = _NUMBER.fullmatch(value) if len(value) <= limits.VALUE_CHARS else None
        if not match or re.match(r"[.,'_:/+*^−-]|[0-9](?!/[^\W\d])", match[4]):
            raise _not_a_number(value)
        digits = re.sub(_GAP, "", match[2]).replace(",", ".")
        exponent = "e" + match[3][1:].replace("−", "-") if match[3] else ""
        number = float(digits + exponent) * (1 if match[1] in ("", "+") else -1)
        unit = _read_unit(match[4]) if match[4] else None
    elif (
        is_boolean(value)
        or isinstance(value, bytes)
        or hasattr(value, "units")
        or hasattr(value, "imag")
        and (getattr(value, "ndim", None) or value.imag)
    ):
        raise _not_a_number(value)
    else:
        try:
            number = float(value)
        except (TypeError, ValueError, OverflowError):
            raise _not_a_number(value) from None
    if not abs(number) <= limits.MAGNITUDE:
        raise NormtraceError(
            "bad_value",
            f"{quoted(value)} is not a finite number within ±{limits.MAGNITUDE:g}",
            f"{quoted(value)} не є скінченним числом у межах ±{limits.MAGNITUDE:g}",
        )
    return number, unit


def is_boolean(value: Any) -> bool:
    return type(value).__name__ in ("bool", "bool_")  # NumPy's too


def to_si(number: float, typed: Unit | None, declared: Unit) -> float:
    if typed is None or (typed.text == "deg" and declared.is_temperature):
        return number * declared.factor
    if typed.fits(declared):
        return number * typed.factor
    en = f"a value in {declared.text} is needed" if declared.text else "a plain number is needed"
    uk = f"потрібне значення в {declared.text}" if declared.text else "потрібне число без одиниці"
    if any(atom in ("kg", "t") for atom, _ in typed.terms):
        en, uk = f"{en} (kg and t are masses; for a force write kgf or tf)", f"{uk} (кг і т — маса; сила — кгс або тс)"
    elif typed.dimension == declared.dimension:
        en, uk = f"{en} (degC is a temperature, K a difference)", f"{uk} (°C — температура, K — її різниця)"
    raise NormtraceError("bad_unit", f"{typed.text} does not fit: {en}", f"{typed.text} не підходить: {uk}")


def _read_unit(text: str) -> Unit:
    from normtrace.typed.unit_names import read_unit

    try:
        return read_unit(text)
    except UnitError:
        raise NormtraceError(
            "bad_unit",
            f"unknown or unclear unit {quoted(text)}; write units like m, kN/m^2, MPa, deg, year",
            f"невідома або неоднозначна одиниця {quoted(text)}; пишіть, наприклад, м, кН/м2, МПа, град, років",
        ) from None


def _not_a_number(value: Any) -> NormtraceError:
    return NormtraceError(
        "bad_value",
        f"{quoted(value)} is not a number; write it like 1500, 1.5, or as the text '1,5 kPa'",
        f"{quoted(value)} не є числом; пишіть, наприклад, 1500, 1,5 або '1,5 кПа'",
    )


def rounded(number: float) -> float:
    """Twelve significant digits: all that is real, without the noise of binary fractions."""
    return float(f"{number:.12g}") + 0.0


def in_unit(value: Any, unit: Unit) -> Any:
    """A number from SI, rounded; anything else as it is."""
    return rounded(value / unit.factor) if isinstance(value, float) or value.__class__ is int else value


def literal(si: float, unit: Unit) -> str:
    """A value as the rule language writes it."""
    text = f"{si / unit.factor + 0.0:.12g}"
    return f"{text}[{unit.text}]" if unit.text else text


def spoken(si: float, unit: Unit) -> str:
    """A value for a message."""
    return f"{si / unit.factor + 0.0:.8g} {unit.text}".rstrip()
