"""Searches. A trial is a frame that holds the unknown, recomputes what depends on it, and borrows the rest."""

import math
from collections import deque
from typing import Any, NamedTuple

from normtrace import limits
from normtrace.errors import NormtraceError
from normtrace.language.tree import Formula
from normtrace.model import Node, Search
from normtrace.run.frames import Frame, Item, Probe, refusal, unit_in
from normtrace.run.functions import Refused, gt
from normtrace.run.numerics import Point, find_minimum, find_root
from normtrace.run.scope import enforce
from normtrace.run.substitution import substituted
from normtrace.typed.numbers import spoken

_GRID_POINTS = {1: 21, 2: 9, 3: 7}
_RESIDUAL = 1e-7  # of the goal's size at the ends
_NEARBY = 1e-3  # of the bracket


class Rejection(NamedTuple):
    """Why a candidate failed: a condition that is false in `trial`, or a refusal."""

    item: Item
    value: Any
    trial: Frame
    reason: Formula | NormtraceError


class Outcome(NamedTuple):
    trials: int
    rejections: tuple[Rejection, ...] = ()  # the last ones before the winner
    item: Item | None = None
    compared: tuple[tuple[Item, Any, Frame], ...] = ()  # each admissible item, its value and its trial
    residual: float = 0.0  # the most that a root's goal may be off zero


class Borrowed:
    """A trial's attribute for a node that does not depend on the unknown."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, trial: Frame, owner: type) -> Any:
        try:
            value = trial.__dict__[self.name] = getattr(trial._base, self.name)
        except NormtraceError as error:
            error.__dict__["outside_of"] = trial._base  # it would be the same for any candidate
            raise
        return value


def make_trial(frame: Frame, node: Node, values: dict[str, Any]) -> Frame:
    frame._r.spend(limits.TRIAL_WORK)
    trial = frame._program.trial_class(frame._module, node)(frame._r, frame._o)
    trial.__dict__.update(values, _base=frame, _c=frame._c, _use=frame._use)
    return trial


def outcome_of(frame: Frame, name: str) -> Outcome:
    outcome: Outcome = frame.__dict__[f"_outcome {name}"]
    return outcome


def search(frame: Frame, node: Node) -> Any:
    assert node.search
    method = _among if node.search.measure else {"root": _root, "first": _first}.get(node.search.method, _extremum)
    values, outcome = method(frame, node, node.search)
    frame.__dict__.update(values, **{f"_outcome {name}": outcome for name in values})
    return values[node.name]


def _root(frame: Frame, node: Node, rule: Search) -> tuple[dict[str, Any], Outcome]:
    value, tried = frame._program.value, []

    def goal(x: float) -> float:
        tried.append(x)
        return float(value(rule.goal, make_trial(frame, node, {node.name: x})))

    def size_near(x: float) -> float:
        """A goal that is huge at one end would make any residual look small."""
        return max(abs(goal(x + _NEARBY * (bound - x))) for bound in (start, end))

    start, end = value(rule.start, frame), value(rule.end, frame)
    at_start, at_end = goal(start), goal(end)
    allowed = value(rule.tolerance, frame) if rule.tolerance else _RESIDUAL * max(abs(at_start), abs(at_end))
    unit = unit_in(frame, node.unit)
    if at_start and at_end and (at_start > 0) != (at_end > 0):
        root, residual = find_root(goal, start, end, at_start, at_end)
        doubtful = not rule.tolerance and abs(residual) > _RESIDUAL * min(abs(at_start), abs(at_end))
        if abs(residual) > allowed or (doubtful and abs(residual) > _RESIDUAL / _NEARBY * size_near(root)):
            raise Refused(
                f"the iteration does not converge: {rule.goal.text} jumps over zero at {spoken(root, unit)}",
                f"ітерація не збігається: {rule.goal.text} стрибком минає нуль при {spoken(root, unit)}",
            )
    else:
        root, residual = min((start, at_start), (end, at_end), key=lambda pair: abs(pair[1]))
        if residual and (
            abs(residual) > 1e-12 * max(abs(at_start), abs(at_end)) or abs(residual) > _RESIDUAL * size_near(root)
        ):
            ends = f"{spoken(start, unit)} … {spoken(end, unit)}"
            raise Refused(
                f"no solution ({node.title['en']}): {rule.goal.text} does not change sign over {ends}",
                f"розв'язку немає ({node.title['uk']}): {rule.goal.text} не змінює знака на відрізку {ends}",
            )
    return {node.name: root}, Outcome(len(tried), residual=allowed)


def _extremum(frame: Frame, node: Node, rule: Search) -> tuple[dict[str, Any], Outcome]:
    value, sign, tried = frame._program.value, 1 if rule.method == "minimum" else -1, []
    group = {name: own for name in rule.group if (own := frame._nodes[name].search)}
    unknowns = {name: own for name, own in group.items() if name not in frame._o}

    def place(point: Point) -> Frame | None:
        trial = make_trial(frame, node, {})
        for (name, own), share in zip(unknowns.items(), point, strict=True):
            start, end = value(own.start, trial), value(own.end, trial)
            if gt(start, end):
                return None
            trial.__dict__[name] = end if share == 1 else start + share * (end - start)
        return trial if all(value(own.where, trial) for own in group.values() if own.where) else None

    def goal(point: Point) -> float:
        tried.append(point)
        return math.inf if (trial := place(point)) is None else sign * float(value(rule.goal, trial))

    points = [max(own.points or _GRID_POINTS.get(len(unknowns), 5), 2) for own in unknowns.values()]
    if math.prod(points) > limits.SEARCH_GRID:
        en = f"the starting grid is over the limit of {limits.SEARCH_GRID} points; lower `points`"
        raise Refused(en, f"початкова сітка має понад {limits.SEARCH_GRID} точок; зменште `points`", "rule_error")
    best, height = find_minimum(goal, points)
    if height == math.inf:
        raise _nothing_admissible(frame, node)
    return {name: getattr(place(best), name) for name in unknowns}, Outcome(len(tried))


def _nothing_admissible(frame: Frame, node: Node) -> NormtraceError:
    en = f"no trial within the search's range is admissible ({node.title['en']}); check the inputs"
    uk = f"у межах пошуку немає жодної допустимої спроби ({node.title['uk']}); перевірте вихідні дані"
    error = refusal("out_of_range", en, uk, frame, node)
    error.__dict__["empty_in"] = frame
    return error


def _among(frame: Frame, node: Node, rule: Search) -> tuple[dict[str, Any], Outcome]:
    """A candidate in which an inner search finds nothing admissible is skipped. Any other refusal could hide the
    worst case, and so refuses the whole."""
    value, sign = frame._program.value, 1 if rule.sense == "minimum" else -1
    compared: list[tuple[Item, Any, Frame]] = []
    best: tuple[float, Item, Any] | None = None
    candidates = value(rule.over, frame)
    for item in candidates:
        candidate = value(rule.goal, Probe(frame, item))
        trial = make_trial(frame, node, {node.name: candidate})
        try:
            if not all(value(condition, trial) for condition in rule.passes):
                continue
            height = sign * value(rule.measure, trial)
        except NormtraceError as error:
            if error.__dict__.get("empty_in") is not trial:
                raise
            continue
        if len(compared) < limits.TRACED_ITEMS:
            compared.append((item, candidate, trial))
        if best is None or gt(best[0], height):
            best = height, item, candidate
    if best is None:
        raise _nothing_admissible(frame, node)
    return {node.name: best[2]}, Outcome(len(candidates), item=best[1], compared=tuple(compared))


def _first(frame: Frame, node: Node, rule: Search) -> tuple[dict[str, Any], Outcome]:
    value = frame._program.value
    rejections: deque[Rejection] = deque(maxlen=limits.TRACED_ITEMS)
    candidates = value(rule.over, frame)
    for item in candidates:
        candidate = value(rule.goal, Probe(frame, item))
        trial = make_trial(frame, node, {node.name: candidate})
        if (reason := _objection(trial, rule)) is None:
            return {node.name: candidate}, Outcome(item._i + 1, tuple(rejections), item)
        rejections.append(Rejection(item, candidate, trial, reason))
    en = f"none of the {len(candidates)} candidates passes ({node.title['en']})"
    uk = f"не підходить жоден із варіантів, яких {len(candidates)} ({node.title['uk']})"
    if rejections:
        last = rejections[-1]
        if isinstance(last.reason, NormtraceError):
            why_en, why_uk = last.reason.message, last.reason.uk
        else:
            formula, holder, check = root_cause(last.reason, last.trial)
            shown = f"{formula.text}: {substituted(formula, holder)}"
            why_en, why_uk = (f"'{check.title[lang]}', {shown}" if check else shown for lang in ("en", "uk"))
        en, uk = f"{en}; the last fails on {why_en}", f"{uk}; останній не проходить: {why_uk}"
    raise Refused(en, uk)


def root_cause(condition: Formula, frame: Frame) -> tuple[Formula, Frame, Node | None]:
    """Follows a false condition that only gathers checks, to the formula that fails, its frame and its node."""
    part = condition.tree
    while part.op == "and":
        part = next(operand for operand in part.args if not frame._program.function(operand)(frame))
    if part.op == "ref":
        holder = frame._program.holder(part)(frame)
        node = holder._nodes[part.value.hops[-1]]
        if node.formula and node.name not in holder._o:
            formula, inner, deeper = root_cause(node.formula, holder)
            return formula, inner, deeper or node
    return condition, frame, None


def _objection(trial: Frame, rule: Search) -> Formula | NormtraceError | None:
    try:
        for condition in rule.passes:
            if not trial._program.value(condition, trial):
                return condition
        enforce(trial)
    except NormtraceError as error:
        if error.code != "out_of_range" or error.__dict__.get("outside_of") is trial._base:
            raise
        return error.with_traceback(None)
    return None
