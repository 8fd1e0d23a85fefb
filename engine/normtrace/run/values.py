"""Turns what a user typed, or a caller bound, into a value that a node accepts."""

import math
from collections.abc import Callable
from typing import Any

from normtrace import limits
from normtrace.errors import NormtraceError, quoted, unknown
from normtrace.model import Domain, Node, Table, citation
from normtrace.run.functions import eq, ge, gt, le, lt
from normtrace.run.keys import Keys
from normtrace.typed.numbers import is_boolean, read_quantity, spoken, to_si
from normtrace.units import Unit

Reader = Callable[[Any], Any]
_OPEN = Domain(bounds={})
_BOUNDS = {"min": (ge, "≥"), "above": (gt, ">"), "max": (le, "≤"), "below": (lt, "<")}
_TRUTHS = {
    **dict.fromkeys(("true", "yes", "так", "да", "істина", "истина"), True),
    **dict.fromkeys(("false", "no", "ні", "нет", "хибність", "ложь"), False),
}


def make_reader(node: Node, unit: Unit, table: Table | None) -> Reader:
    """For typed values. `table` is the one whose keys the node takes."""
    if node.type.kind != "number":
        return make_guard(node, unit, table)
    guard, factor = make_guard(node, unit, table), unit.factor

    def read(value: Any) -> Any:
        if value.__class__ in (float, int) and -limits.MAGNITUDE <= value <= limits.MAGNITUDE:
            return guard(float(value * factor))
        return guard(float(to_si(*read_quantity(value), unit)))

    return read


def make_guard(node: Node, unit: Unit, table: Table | None) -> Reader:
    """For values already in SI."""
    if node.type.kind == "boolean":
        return _truth
    if node.type.kind == "text":
        return _text_reader(node, table)
    domain = node.domain or _OPEN
    low = domain.bounds.get("min", domain.bounds.get("above", -math.inf))
    high = domain.bounds.get("max", domain.bounds.get("below", math.inf))
    low, high = low + abs(low) * 1e-9 if low > -math.inf else low, high - abs(high) * 1e-9 if high < math.inf else high
    plain = not domain.integer and domain.choices is None and len(domain.bounds) <= 2

    def guard(value: float) -> float:
        return value if plain and low < value < high else _within(value, node, domain, unit)

    return guard


def describe_range(domain: Domain, unit: Unit) -> str:
    """`≥ 1 year, ≤ 500 year`, or the choices."""
    if domain.choices is not None:
        return ", ".join(key if isinstance(key, str) else spoken(key, unit) for key in domain.choices)
    bounds = ((sign, domain.bounds[key]) for key, (_, sign) in _BOUNDS.items() if key in domain.bounds)
    return ", ".join(f"{sign} {spoken(bound, unit)}" for sign, bound in bounds)


def _within(value: float, node: Node, domain: Domain, unit: Unit) -> float:
    shown = spoken(value, unit)
    if domain.choices is not None:
        if (choice := next((choice for choice in domain.choices if eq(choice, value)), None)) is None:
            options = describe_range(domain, unit)
            raise NormtraceError("bad_value", f"{shown} is not one of {options}", f"{shown} не є одним із: {options}")
        value = choice
    if domain.integer:
        if not eq(value / unit.factor, whole := round(value / unit.factor)):
            raise NormtraceError("bad_value", f"{shown} is not a whole number", f"{shown} не є цілим числом")
        value = float(whole * unit.factor)
    if not all(_BOUNDS[key][0](value, bound) for key, bound in domain.bounds.items()):
        allowed = describe_range(Domain(bounds=domain.bounds), unit)
        raise NormtraceError(
            "out_of_range",
            f"{shown} is out of range; it must be {allowed} ({node.title['en']}; {citation(node.source, 'en')})",
            f"{shown} поза межами; має бути {allowed} ({node.title['uk']}; {citation(node.source, 'uk')})",
        )
    return value


def _truth(value: Any) -> bool:
    if is_boolean(value):
        return bool(value)
    if isinstance(value, str) and (truth := _TRUTHS.get(value.strip().casefold())) is not None:
        return truth
    raise NormtraceError(
        "bad_value",
        f"{quoted(value)} is not true or false; write one of these",
        f"замість {quoted(value)} пишіть так або ні",
    )


def _as_text(value: Any) -> str:
    if hasattr(value, "text"):  # a number in a YAML file, as written
        value = value.text
    elif not is_boolean(value) and isinstance(value, int | float) and abs(value) <= limits.MAGNITUDE:
        value = f"{value:.15g}"
    if (
        isinstance(value, str)
        and len(value) <= limits.VALUE_CHARS
        and not any("\ud800" <= c <= "\udfff" for c in value)
    ):
        return str(value).strip()
    raise NormtraceError(
        "bad_value",
        f"{quoted(value)} is not a text of up to {limits.VALUE_CHARS} characters",
        f"{quoted(value)} не є текстом довжиною до {limits.VALUE_CHARS} знаків",
    )


def _text_reader(node: Node, table: Table | None) -> Reader:
    domain = node.domain or _OPEN
    choices = domain.choices or dict.fromkeys(sorted(node.type.choices or ()))
    known = {"": ""} if node.default == "" else {}
    settle: Callable[[str], str] = str
    if domain.key and table:
        keys = Keys(table, table.axis_place(domain.key[1]))
        settle = keys.canonical
        known |= {key: key for key in keys.own}
    elif choices:
        settle = lambda text: _choice(text, choices)  # noqa: E731
        known |= {choice: choice for choice in choices}

    def read(value: Any) -> str:
        if value.__class__ is str and value in known:
            return known[value]
        text = _as_text(value)
        found = known[text] if text in known else settle(text)
        if settle is not str and len(known) < 4_096:
            known[text] = found
        return found

    return read


def _choice(text: str, choices: dict[str, dict[str, str] | None]) -> str:
    """By its name, or else by its title in either language."""
    from normtrace.typed.spelling import fold, readings

    names = [(choice, choice) for choice in choices]
    titles = [(title, choice) for choice, texts in choices.items() for title in (texts or {}).values()]
    for spellings in (names, titles):
        for form in readings(text) + readings(text.replace(",", ".")):
            if len(found := {choice for spelling, choice in spellings if fold(spelling) == form}) == 1:
                return found.pop()
    en, uk = f"{quoted(text)} is not one of the choices", f"{quoted(text)} не є одним із варіантів"
    raise unknown("bad_value", en, uk, text, choices)
