"""The value of an input at which a result reaches a value, or a check reaches its limit."""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import pairwise
from typing import Any, NamedTuple

from normtrace.api import Want, load, wanted_names
from normtrace.audit.varying import Varying
from normtrace.derivation.document import derive, in_language
from normtrace.errors import NormtraceError, quoted
from normtrace.load.directories import RuleDirs
from normtrace.run.functions import eq
from normtrace.run.question import Question
from normtrace.typed.dates import read_date
from normtrace.typed.numbers import read_quantity, rounded, to_si
from normtrace.units import parse_unit

_GRID = 24
_DECADES = range(-3, 7)
_PRECISION = 1e-8
_RESIDUAL = 1e-5


class Sample(NamedTuple):
    x: float
    side: int | None  # of the target; 1 or -1 for checks that pass or fail; None for a refusal
    gap: float = 0.0  # the result less the target
    failed: str | None = None  # the governing one of the checks that fail


def solve(
    calc: str,
    given: Mapping[str, Any],
    unknown: str,
    until: str | None = None,
    between: tuple[Any, Any] = (None, None),
    want: Want = None,
    date: Any = None,
    rules: RuleDirs = None,
    lang: str = "en",
) -> dict[str, Any]:
    """`until` is `result=value` or a check's name; without it, the limit is where any check of `want` fails.

    `between` narrows the input's own range. No solution there is a refusal, `out_of_range`.
    """
    day, (name, equals, target) = read_date(date), (part.strip() for part in (until or "").partition("="))
    if equals and not name:
        raise _bad_goal()
    question = Question(load(calc, day, rules), [name] if name else wanted_names(want))
    solver = _Solver(question, Varying(question, given, unknown), day, target if equals else None, bool(name))
    low, high = solver.ends(between)
    samples = [solver.sample(x) for x in solver.grid(low, high)]
    if all(sample.side is None for sample in samples) and solver.refusal:
        raise solver.refusal
    found = [solution for pair in pairwise(samples) for solution in solver.solutions(*pair)]
    solutions = [b for a, b in zip([None, *found], found, strict=False) if not a or not solver.same(a, b)]
    unit = solver.varying.unit.text
    if not solutions:
        raise solver.none(samples, f"{unknown} = {low:g} … {high:g} {unit}".rstrip())
    return {
        "calc": question.program.plan.calc,
        "date": day,
        "input": unknown,
        "unit": unit,
        "until": until,
        "range": [low, high],
        "value": solutions[0]["value"],
        "solutions": solutions,
        "warnings": in_language(solver.warnings(solution["value"] for solution in solutions), lang),
    }


def _bad_goal() -> NormtraceError:
    en = "--until takes a check, or a result and its value, as M=100"
    return NormtraceError("bad_value", en, "--until — це перевірка або, наприклад, M=100")


class _Solver:
    def __init__(self, question: Question, varying: Varying, date: str, target: str | None, named: bool) -> None:
        self.question, self.varying, self.date, self.target, self.named = question, varying, date, target, named
        self.domain = varying.slot.node.domain
        self.whole = bool(self.domain and self.domain.integer)
        self.refusal: NormtraceError | None = None
        self.jumps: list[float] = []
        self.scale = 0.0
        if varying.slot.node.type.kind != "number" or (self.domain and (self.domain.choices or self.domain.key)):
            en, uk = "is not a number with a range; solve for one that is", "не є числом із діапазоном; оберіть інше"
            raise NormtraceError("bad_value", f"{varying.name} {en}", f"{varying.name} {uk}")
        goal = question.wanted[0].target.node if named else None
        if goal and (goal.kind == "require" or goal.type.kind != ("boolean" if target is None else "number")):
            raise _bad_goal()

    def ends(self, between: tuple[Any, Any]) -> tuple[float, float]:
        unit, bounds = self.varying.unit, self.domain.bounds if self.domain else {}
        own = [bounds.get("min", bounds.get("above")), bounds.get("max", bounds.get("below"))]
        widest = 10.0 ** _DECADES[-1] * unit.factor
        low, high = (
            (to_si(*read_quantity(asked), unit) if asked is not None else sign * widest if bound is None else bound)
            / unit.factor
            for asked, bound, sign in zip(between, own, (-1, 1), strict=True)
        )
        if not low < high:
            raise NormtraceError(
                "bad_value", "the range's start must be below its end", "початок має бути меншим за кінець"
            )
        return rounded(low), rounded(high)

    def grid(self, low: float, high: float) -> list[float]:
        """Even steps, each order of magnitude, and the surroundings of the value that was given."""
        points = [low + (high - low) * n / _GRID for n in range(_GRID)] + [high, 0.0]
        points += [sign * digit * 10.0**power for power in _DECADES for digit in (1, 3) for sign in (1, -1)]
        if self.varying.first is not None:
            first = to_si(*read_quantity(self.varying.first), self.varying.unit) / self.varying.unit.factor
            points += [first * share for share in (0.5, 0.8, 1, 1.25, 2)]
        return sorted({x for point in points if low <= (x := float(round(point)) if self.whole else point) <= high})

    def sample(self, x: float) -> Sample:
        try:
            document = derive(self.question, self.varying.at(x), self.date, None)
        except NormtraceError as error:
            if error.code not in ("out_of_range", "missing_input"):
                raise
            if (
                self.refusal is None
                or error.code == "missing_input"
                or self.refusal.details.get("node") == self.varying.name
            ):
                self.refusal = error
            return Sample(x, None)
        if not self.named:
            if not document["checks"]:
                en, uk = (
                    "there are no checks here; say what to reach with --until",
                    "перевірок тут немає; задайте --until",
                )
                raise NormtraceError("bad_value", en, uk)
            return Sample(x, 1 if document["ok"] else -1, failed=document["governing"])
        name = self.question.wanted[0].name
        result = document["results"].get(name, {"value": True})
        if self.target is None:
            verdicts = result["value"] if isinstance(result["value"], list) else [result["value"]]
            return Sample(x, -1 if False in verdicts else 1, failed=f"{document['calc']}.{name}")
        if not isinstance(result["value"], float):
            raise NormtraceError("bad_value", f"{quoted(name)} is not one number; name an item, as list[1].value")
        unit = parse_unit(result["unit"])
        target = to_si(*read_quantity(self.target), unit) / unit.factor
        gap = 0.0 if eq(result["value"], target) else result["value"] - target
        self.scale = abs(target) or max(self.scale, min(abs(gap), 1.0))
        return Sample(x, (gap > 0) - (gap < 0), gap)

    def solutions(self, a: Sample, b: Sample) -> Iterator[dict[str, Any]]:
        """Halves the span down to each change of side. The edge of a refused stretch is looked at less closely."""
        if a.side == b.side:
            return
        refused = a.side is None or b.side is None
        middle = float((a.x + b.x) // 2) if self.whole else (a.x + b.x) / 2
        if a.x < middle and b.x - a.x > (1e-5 if refused else _PRECISION) * max(abs(a.x), abs(b.x), 1e-3):
            between = self.sample(middle)
            yield from self.solutions(a, between)
            yield from self.solutions(between, b)
        elif self.target is None and not refused:
            passing, failing = (a, b) if a.side == 1 else (b, a)
            value = _rounded_toward(passing.x, -1 if passing is a else 1)
            yield {"value": value, "passes": "below" if passing is a else "above", "check": failing.failed}
        elif self.target is not None:
            nearest = min((end for end in (a, b) if end.side is not None), key=lambda end: abs(end.gap))
            if abs(nearest.gap) <= (0 if refused else _RESIDUAL * self.scale):
                yield {"value": float(f"{nearest.x:.7g}")}
            elif not refused:
                self.jumps.append(nearest.x)

    def warnings(self, values: Iterable[float]) -> list[dict[str, Any]]:
        """Those of the calculation at these values, each once."""
        found = {}
        for value in values:
            with suppress(NormtraceError):  # rounding can carry a solution just past the edge of the rules
                for warning in derive(self.question, self.varying.at(value), self.date, None)["warnings"]:
                    found[warning["code"], warning["message"]["en"]] = warning
        return list(found.values())

    @staticmethod
    def same(a: dict[str, Any], b: dict[str, Any]) -> bool:
        return a.get("passes") == b.get("passes") and math.isclose(a["value"], b["value"], rel_tol=2e-5, abs_tol=1e-9)

    def none(self, samples: list[Sample], where: str) -> NormtraceError:
        side = next(sample.side for sample in samples if sample.side is not None)
        if self.jumps:
            en, uk = (
                f"the result jumps over the value at {self.jumps[0]:.6g}",
                f"результат стрибком минає значення при {self.jumps[0]:.6g}",
            )
        elif len({sample.side for sample in samples} - {None}) > 1:
            en, uk = (
                f"the change lies where the rules refuse ({self.refusal})",
                "перехід лежить там, де правила відмовляють",
            )
        elif side == 0:
            en, uk = "the result has that value", "результат має це значення"
        elif self.target is None:
            en, uk = (
                ("the checks pass", "перевірки виконуються")
                if side == 1
                else ("a check fails", "перевірка не виконується")
            )
        else:
            en, uk = (
                ("the result is greater", "результат більший")
                if side == 1
                else ("the result is smaller", "результат менший")
            )
        if not self.jumps and "refuse" not in en:
            en, uk = f"{en} at every value tried that the rules allow", f"{uk} за всіх випробуваних допустимих значень"
        if side == 0 and not self.jumps:
            return NormtraceError(
                "out_of_range", f"no single solution lies in {where}: {en}", f"у межах {where} розв'язок не один: {uk}"
            )
        return NormtraceError(
            "out_of_range", f"no solution lies in {where}: {en}", f"у межах {where} розв'язку немає: {uk}"
        )


def _rounded_toward(value: float, direction: int, digits: int = 7) -> float:
    """A limit is rounded to its safe side."""
    if not value or value == float(f"{value:.{digits}g}"):
        return value
    step = 10.0 ** (math.floor(math.log10(abs(value))) - digits + 1)
    return float(f"{(math.ceil if direction > 0 else math.floor)(value / step) * step:.{digits}g}")
