"""The second evaluator. It shares the handling of names, lists and tables with the first, and none of its arithmetic.

A search is not repeated here. Its winner is taken from the derivation, and checked: a root by its residual, a
candidate by what it must pass, an extremum against a fresh search by the first evaluator.
"""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from normtrace.audit.interpreter import Interpreter
from normtrace.audit.precise import Precise, lifted
from normtrace.errors import NormtraceError
from normtrace.language.tree import Expr
from normtrace.model import Node
from normtrace.plan.plan import Plan
from normtrace.run.bindings import override
from normtrace.run.frames import Frame, Item, Items, path_of, unit_in
from normtrace.run.program import Function, Program, applies, branch_taken
from normtrace.run.question import Question
from normtrace.run.refusals import broken, missing, not_applicable, refuse
from normtrace.run.scope import enforce, in_force
from normtrace.run.searches import outcome_of
from normtrace.typed.numbers import rounded

Key = tuple[str, tuple[int, ...]]  # a step's id, and within a column the item's indexes
_SAME_EXTREMUM = 1e-4


def key_of(frame: Frame, name: str) -> Key:
    path = f"{frame._program.plan.calc}.{path_of(frame)}{name}"
    return re.sub(r"\[\d+\]", "", path), tuple(map(int, re.findall(r"\[(\d+)\]", path)))


class ExactProgram(Program):
    """For one evaluation. `first` is the first evaluator's root frame, and `claimed` the derivation's values."""

    def __init__(self, plan: Plan, first: Frame, claimed: Mapping[Key, Any]) -> None:
        super().__init__(plan)
        self.first, self.claimed, self.interpreter = first, claimed, Interpreter()

    def function(self, expr: Expr, variables: tuple[str, ...] = ()) -> Function:
        return lambda frame, *items: self.interpreter.value(expr, frame, dict(zip(variables, items, strict=True)))

    def holder(self, ref: Expr, variables: tuple[str, ...] = ()) -> Function:
        return lambda frame, *items: self.interpreter.holder(ref, frame, dict(zip(variables, items, strict=True)))

    def _formula_node(self, node: Node) -> Function:
        def compute(frame: Frame) -> Any:
            if not applies(frame, node):
                return node.kind in ("check", "require") or not_applicable(frame, node.name)
            if node.name in frame._o:
                return override(frame, node.name)
            if node.is_input:
                default = missing(frame, node.name) if node.default is None else node.default
                return float(default) if node.type.kind == "number" else default
            if node.formula:
                value = self.value(node.formula, frame)
                return value if node.kind != "require" else value or broken(frame, node.name)
            number = branch_taken(frame, node)
            formula = node.branches[number].formula if number < len(node.branches) else None
            return self.value(formula, frame) if formula else refuse(frame, node.name, number)

        return compute

    def search(self, frame: Frame, node: Node) -> Any:
        assert node.search
        twin = self.twin(frame)
        found, outcome = getattr(twin, node.name), outcome_of(twin, node.name)
        if outcome.item is not None:
            outcome = outcome._replace(item=self.value(node.search.over, frame)[outcome.item._i])
        else:
            factor, claimed = unit_in(frame, node.unit).factor, self.claimed.get(key_of(frame, node.name))
            agrees = not isinstance(claimed, int | float) or claimed == rounded(found / factor)
            found = lifted(found if agrees else float(claimed or 0) * factor, 1e-11)
        frame.__dict__[f"_outcome {node.name}"] = outcome
        return found

    def twin(self, frame: Frame) -> Any:
        """The first evaluator's frame in the same place."""
        if not isinstance(frame, Item):
            return getattr(self.twin(frame._c), frame._use.name) if frame._use else self.first
        items = getattr(self.twin(frame._m), frame._l.node.name)
        if "made" not in items.windows:
            items.windows["made"] = {item._n: item for item in (*items, *items.dropped)}
        return items.windows["made"][frame._n]


class ExactQuestion(Question):
    """After `answer`, `values` has each number that was computed, with the size of its unit, and `unsound` each
    search whose winner does not stand."""

    program: ExactProgram

    def answer(self, given: Mapping[str, Any]) -> tuple[Frame, dict[str, Any]]:
        root, results = super().answer(given)
        self.values: dict[Key, tuple[Precise, float]] = dict(self._mirror(root, self.program.first))
        enforce(root)
        searches = ((frame, node) for frame, node in list(in_force(root)) if node.search)
        self.unsound = {key_of(frame, node.name)[0] for frame, node in searches if not self._stands(frame, node)}
        return root, results

    def _mirror(self, frame: Frame, twin: Frame) -> Iterator[tuple[Key, tuple[Precise, float]]]:
        """Computes also what only a search's trials read, since the derivation rests on that too."""
        for name, node in frame._nodes.items():
            if name not in twin.__dict__ and name not in frame.__dict__:
                continue
            try:
                value, other = getattr(frame, name), twin.__dict__.get(name)
            except NormtraceError:
                continue  # if the derivation has this step, its absence is reported
            if isinstance(value, float):
                yield key_of(frame, name), (lifted(value), unit_in(frame, node.unit).factor)
            elif isinstance(value, Frame):
                yield from self._mirror(value, other or value)
            elif isinstance(value, Items):
                twins = other if other is not None and len(other) == len(value) else value
                for item, twin_item in zip(value, twins, strict=True):
                    yield from self._mirror(item, twin_item)

    def _stands(self, frame: Frame, node: Node) -> bool:
        assert node.search
        rule, value = node.search, self.program.value
        if rule.method == "first":
            return all(value(condition, frame, node) for condition in rule.passes)
        found, goal = getattr(frame, node.name), lifted(value(rule.goal, frame, node))
        low, high = sorted((value(rule.start, frame, node), value(rule.end, frame, node)))
        margin = 1e-9 * max(abs(low), abs(high))
        if not low - margin <= found <= high + margin or (rule.where and not value(rule.where, frame, node)):
            return False
        if rule.method == "root":
            return bool(abs(goal.exact) <= outcome_of(frame, node.name).residual + goal.noise)
        twin = self.program.twin(frame)
        fresh = twin._program.value(rule.goal, twin, node)
        worse_by = (goal.exact - fresh) * (1 if rule.method == "minimum" else -1)
        return bool(worse_by <= _SAME_EXTREMUM * abs(fresh) + goal.noise)
