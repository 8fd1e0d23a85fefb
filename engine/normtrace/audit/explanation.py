"""Each result's closed form, and its sensitivity to each input."""

from collections.abc import Mapping
from typing import Any

import sympy

from normtrace.api import Want, load, wanted_names
from normtrace.audit.closed_form import ClosedForms
from normtrace.audit.varying import Varying
from normtrace.derivation.reading import Cell
from normtrace.derivation.walk import Walk
from normtrace.errors import NormtraceError
from normtrace.load.directories import RuleDirs
from normtrace.run.frames import Frame, path_of, unit_in
from normtrace.run.question import Question, places, shown_value
from normtrace.typed.dates import read_date

_STEP = 1e-3  # of a value, for a difference
_KINK = 0.05  # the share by which slopes on the two sides must differ to be told
Slopes = tuple[float | None, float | None]  # below the value, and above it


def explain(
    calc: str, given: Mapping[str, Any], want: Want = None, date: Any = None, rules: RuleDirs = None, lang: str = "en"
) -> dict[str, Any]:
    """By the name of each result that is a number."""
    question = Question(load(calc, read_date(date), rules), wanted_names(want))
    root, values = question.answer(given)
    wanted = [each for each in question.wanted if isinstance(values[each.name], float)]
    cells = {each.name: list(places(root, each.target.hops))[-1] for each in wanted}
    inputs = {name: _inputs(root, cell) for name, cell in cells.items()}
    again = Question(question.program, list(cells))
    moved = {
        cell: _differences(again, given, cell, values) for cell in {cell for own in inputs.values() for cell in own}
    }
    forms = ClosedForms()
    return {
        name: _explained(forms, cell, {own: moved[own].get(name, (None, None)) for own in inputs[name]}, lang)
        for name, cell in cells.items()
    }


def _value(cell: Cell) -> float:
    frame, name = cell
    return float(shown_value(getattr(frame, name), frame, frame._nodes[name]))


def _about(cell: Cell, lang: str) -> dict[str, Any]:
    frame, name = cell
    node = frame._nodes[name]
    return {
        "name": path_of(frame) + name,
        "title": node.title[lang],
        "value": _value(cell),
        "unit": unit_in(frame, node.unit).text,
    }


def _inputs(root: Frame, cell: Cell) -> list[Cell]:
    """The given and default numbers that a value rests on, and that can move a little."""
    walk = Walk(root)
    walk.follow([cell])
    steps = [step for step in walk.ordered() if step.node.type.kind == "number"]
    free = [
        s
        for s in steps
        if not (s.node.domain and (s.node.domain.integer or s.node.domain.choices or s.node.domain.key))
    ]
    return [
        (row.frame, s.node.name) for s in free for row in s.rows[:12] if row.working["origin"] in ("given", "default")
    ]


def _differences(question: Question, given: Mapping[str, Any], cell: Cell, values: dict[str, Any]) -> dict[str, Slopes]:
    """Each result's slopes, by running the calculation again. A side that is refused has none."""
    value, varying = _value(cell), Varying(question, given, path_of(cell[0]) + cell[1])
    sides: list[dict[str, float]] = []
    for step in (-(abs(value) or 1) * _STEP, (abs(value) or 1) * _STEP):
        try:
            results = question.answer(varying.at(value + step))[1]
            sides.append({name: (new - values[name]) / step for name, new in results.items()})
        except NormtraceError:
            sides.append({})
    return {name: (sides[0].get(name), sides[1].get(name)) for name in {**sides[0], **sides[1]}}


def _explained(forms: ClosedForms, cell: Cell, moved: dict[Cell, Slopes], lang: str) -> dict[str, Any]:
    form, result = forms.of(*cell), _value(cell)
    symbols = {forms.cells[symbol]: symbol for symbol in sorted(form.free_symbols, key=str)}
    point = {symbol: sympy.Float(_value(own), 30) for own, symbol in symbols.items()}
    complete = not form.free_symbols & forms.folded
    sensitivities = []
    for own in {**moved, **(symbols if complete else {})}:
        known = [slope for slope in moved.get(own, ()) if slope is not None]
        derivative = (
            (form.diff(symbols[own]).xreplace(point).evalf() if own in symbols else sympy.S.Zero) if complete else None
        )
        exact = derivative is not None and derivative.is_Number and derivative.is_finite
        if not (exact or known):
            continue
        slope = float(derivative) if exact and derivative is not None else sum(known) / len(known)
        about = _about(own, lang) | {"derivative": _short(slope), "method": "derivative" if exact else "difference"}
        about["elasticity"] = _short(slope * _value(own) / result) if result else None
        # At a table's row, a limit or a change of branch, one number would mislead.
        slopes = [*known, slope]
        if max(slopes) - min(slopes) > _KINK * max(map(abs, slopes)) + 1e-7 * abs(result) / (abs(_value(own)) or 1):
            about["below"], about["above"] = (None if side is None else _short(side) for side in moved[own])
        sensitivities.append(about)
    return {
        **_about(cell, lang),
        "closed_form": _spelled(form),
        "symbols": [_about(own, lang) | {"computed": symbol in forms.folded} for own, symbol in symbols.items()],
        "sensitivities": sorted(
            sensitivities, key=lambda s: (-abs(s["elasticity"] or 0), -abs(s["derivative"]), s["name"])
        ),
    }


def _short(number: float) -> float:
    return float(f"{number:.6g}") + 0.0


def _spelled(form: Any) -> str:
    """With decimals in place of fractions, but exponents as they are."""

    def decimal(part: Any) -> Any:
        if part.is_Pow:
            return sympy.Pow(decimal(part.base), part.exp)
        if part.is_Rational and not part.is_Integer:
            return sympy.Float(part, 10)
        return part.func(*map(decimal, part.args)) if part.args else part

    return str(sympy.sstr(decimal(sympy.factor_terms(form) if form.has(sympy.pi) else form), full_prec=False)).replace(
        "log(", "ln("
    )
