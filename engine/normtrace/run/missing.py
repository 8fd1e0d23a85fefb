"""Finds every input that is known to be missing, by following the rules past the first absent value."""

from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any

from normtrace import limits
from normtrace.errors import NormtraceError
from normtrace.language.tree import ABSENT, Expr, Formula
from normtrace.model import Node, citation
from normtrace.run.bindings import Bound
from normtrace.run.frames import FAULTS, Frame, Probe, path_of, plan_path_of, unit_in
from normtrace.run.refusals import Missing, cited
from normtrace.run.searches import make_trial
from normtrace.run.values import describe_range

Found = dict[str, Missing]  # by path
Variables = dict[str, Any]
_UNKNOWN: Any = object()


def _attempt(action: Callable[[], Any]) -> Any:
    try:
        return action()
    except (NormtraceError, *FAULTS):
        return _UNKNOWN


def _union(parts: Iterable[Found]) -> Found:
    return {path: missing for part in parts for path, missing in part.items()}


class Explorer:
    def __init__(self) -> None:
        self.known: dict[tuple[Frame, str], Found] = {}

    def node(self, frame: Frame, name: str) -> Found:
        while frame._base and name in type(frame).__dict__:  # borrowed by a trial
            frame = frame._base
        if (frame, name) not in self.known:
            self.known[frame, name] = {}
            try:
                getattr(frame, name)
            except Missing as first:
                own = {path_of(first.frame) + first.node.name: first}
                self.known[frame, name] = own | self._needs(frame, frame._nodes[name])
            except NormtraceError:
                pass
        return self.known[frame, name]

    def _needs(self, frame: Frame, node: Node) -> Found:
        if isinstance(given := frame._o.get(node.name), Bound):
            return self._formulas(given.caller(frame), given.binding.formula)
        if node.applies and self._value(node.applies.tree, frame, {}) is _UNKNOWN:
            return self._formulas(frame, node.applies)
        if node.branches:
            return self._branches(frame, node)
        if rule := node.items:
            sources = self._value(rule.over.tree, frame, {}) if rule.over else [None]
            probes = [] if sources is _UNKNOWN else [Probe(frame, source) for source in sources[:1]]
            ends = (self._formulas(probe, rule.start, rule.end, rule.count, rule.step) for probe in probes)
            return self._formulas(frame, rule.over) | _union(ends)
        if search := node.search:
            ends_missing = self._formulas(frame, search.over, search.start, search.end)
            trial = _attempt(lambda: self._first_trial(frame, node))
            return ends_missing | ({} if trial is _UNKNOWN else self._formulas(trial, *search.goals()))
        return self._formulas(frame, node.formula)

    def _first_trial(self, frame: Frame, node: Node) -> Frame:
        assert node.search
        trial, value = make_trial(frame, node, {}), frame._program.value
        for name in node.search.group:
            if (own := frame._nodes[name].search) and own.over:
                trial.__dict__[name] = value(own.goal, Probe(frame, value(own.over, frame).at(1)))
            elif own:
                trial.__dict__[name] = (value(own.start, trial) + value(own.end, trial)) / 2
        return trial

    def _branches(self, frame: Frame, node: Node) -> Found:
        """What the first undecided condition lacks, and what every branch that may still be taken does."""
        undecided: Found | None = None
        possible = []
        for branch in node.branches:
            holds = self._value(branch.when.tree, frame, {}) if branch.when else True
            if holds is _UNKNOWN and undecided is None:
                undecided = self._formulas(frame, branch.when)
            if holds and not branch.refuse:
                possible.append(self._formulas(frame, branch.formula))
            if holds is True:
                break
        common = reduce(lambda a, b: {path: a[path] for path in a if path in b}, possible) if possible else {}
        return (undecided or {}) | common

    def _formulas(self, frame: Any, *formulas: Formula | None) -> Found:
        return _union(self._expr(formula.tree, frame, {}) for formula in formulas if formula)

    @staticmethod
    def _value(expr: Expr, frame: Any, variables: Variables) -> Any:
        return _attempt(lambda: frame._program.function(expr, tuple(variables))(frame, *variables.values()))

    def _expr(self, expr: Expr, frame: Any, variables: Variables) -> Found:
        if expr.op == "ref":
            holder = _attempt(lambda: frame._program.holder(expr, tuple(variables))(frame, *variables.values()))
            if holder is not _UNKNOWN:
                return self.node(holder, expr.value.hops[-1])
        if expr.op in ("and", "or"):
            for operand in expr.args:
                if (value := self._value(operand, frame, variables)) is not (expr.op == "and"):
                    return self._expr(operand, frame, variables) if value is _UNKNOWN else {}
            return {}
        if expr.op == "aggregate":
            return self._aggregate(expr, frame, variables)
        if expr.op == "given" or (expr.op == "window" and expr.value not in ("running_sum", "rank")):
            return {}
        return _union(self._expr(part, frame, variables) for part in expr.parts())

    def _aggregate(self, expr: Expr, frame: Any, variables: Variables) -> Found:
        source, body, condition, _ = expr.args
        if (items := self._value(source, frame, variables)) is _UNKNOWN:
            return self._expr(source, frame, variables)
        found: Found = {}
        # These stop early, so only what the failed evaluation itself met is certain.
        for item in items[: 0 if expr.value[0] in ("first", "last", "any", "all") else limits.TRACED_ITEMS]:
            inner = {**variables, expr.value[1]: item}
            if counts := condition is ABSENT or self._value(condition, frame, inner):
                found |= self._expr(condition if counts is _UNKNOWN else body, frame, inner)
        return found


def _describe(path: str, missing: Missing, lang: str) -> dict[str, Any]:
    node, frame = missing.node, missing.frame
    unit = unit_in(frame, node.unit)
    name = path if "[" in path else frame._program.names.shortest(plan_path_of(frame) + node.name)
    allowed = describe_range(node.domain, unit) if node.domain else ""
    if node.type.kind == "boolean":
        allowed = "так, ні" if lang == "uk" else "true, false"
    elif node.kind == "list":
        allowed = "[{" + ", ".join(key for key, field in (node.each or {}).items() if field.is_input) + "}, …]"
    hint = missing.branch.ask if missing.branch else node.description
    return {
        "name": name,
        "path": path,
        "title": node.title[lang],
        "unit": unit.text,
        "range": allowed,
        "hint": hint[lang] if hint else "",
        "source": cited(node, missing.branch),
    }


def missing_inputs(found: Found) -> NormtraceError:
    messages, described = [], []
    for lang, heading in (("uk", "бракує вихідних даних; задайте:"), ("en", "missing input; give:")):
        described = [_describe(path, missing, lang) for path, missing in list(found.items())[:50]]
        lines = [heading]
        for about in described:
            facts = (about["title"] + (f", {about['unit']}" if about["unit"] else ""), about["range"])
            lines.append(f"  {about['name']}: {'; '.join(filter(None, facts))} [{citation(about['source'], lang)}]")
            lines += [f"      {about['hint']}"] if about["hint"] else []
        messages.append("\n".join(lines + ["  …"] * (len(found) > len(described))))
    return NormtraceError("missing_input", messages[1], messages[0], {"missing": described})
