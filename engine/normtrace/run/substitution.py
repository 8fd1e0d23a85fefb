"""A formula with the values put in. It is itself an expression of the rule language, with the same value."""

from collections.abc import Callable
from json.encoder import encode_basestring
from typing import Any

from normtrace.language.tree import LEAVES, Expr, Formula
from normtrace.run.frames import unit_in
from normtrace.typed.numbers import literal
from normtrace.units import Unit

_LOGIC = ("and", "or")
OnLeaf = Callable[[Expr, str], None]
Spell = Callable[[Expr, bool], str]  # of a leaf, and whether it stands alone


def stops(expr: Expr) -> list[Expr]:
    """The outermost leaves and `and` or `or` parts, in the order of the text."""
    if expr.op in LEAVES or expr.op in _LOGIC:
        return [expr]
    return [stop for part in expr.args for stop in stops(part)]


def spell_value(value: Any, unit: Unit) -> str:
    if isinstance(value, str):
        return encode_basestring(value)
    return str(value) if isinstance(value, bool) else literal(value, unit)


def substituted(formula: Formula, frame: Any, on_leaf: OnLeaf | None = None, spell: Spell | None = None) -> str:
    """Operands of `and` and `or` that were never reached are left out. `on_leaf` gets each leaf with its text."""
    return _render(formula.tree, formula.text, 0, len(formula.text), frame, on_leaf, spell)


def _render(
    expr: Expr, text: str, start: int, end: int, frame: Any, on_leaf: OnLeaf | None, spell: Spell | None
) -> str:
    program, pieces = frame._program, []
    if (found := program.stops.get(expr)) is None:
        found = program.stops[expr] = stops(expr)
    for stop in found:
        pieces.append(text[start : stop.start])
        start = stop.end
        if stop.op in _LOGIC:
            operands = []
            for operand in stop.args:
                shown = _render(operand, text, operand.start, operand.end, frame, on_leaf, spell)
                operands.append(f"({shown})" if operand.op in _LOGIC else shown)
                if program.function(operand)(frame) == (stop.op == "or"):
                    break
            pieces.append(f" {stop.op} ".join(operands))
        elif spell:
            pieces.append(spell(stop, stop is expr))
        else:
            shown = spell_value(program.function(stop)(frame), unit_in(frame, stop.unit))
            pieces.append(f"({shown})" if shown[0] == "-" and stop is not expr else shown)
            if on_leaf:
                on_leaf(stop, text[stop.start : stop.end])
    return "".join(pieces) + text[start:end]
