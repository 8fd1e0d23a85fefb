"""Writes down one evaluation as Python statements and the decisions between them."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from normtrace.derivation.reading import Cell, cell_of, value_of
from normtrace.language.tree import Expr
from normtrace.model import Node
from normtrace.run.bindings import Bound
from normtrace.run.frames import Frame, path_of, unit_in
from normtrace.run.program import condition_of
from normtrace.run.question import Question
from normtrace.run.substitution import stops

_TEXT = r"'(?:[^'\\]|\\.)*'|\"(?:[^\"\\]|\\.)*\""


class Untraceable(Exception):
    """This evaluation uses something that a replay cannot repeat."""


class Decision(NamedTuple):
    condition: str
    outcome: bool


class Tracer:
    """Names are numbered as they are met, so two traces are alike up to the first decision that differs.

    The code reads the mapping `given`; `helpers` holds the objects that it calls.
    """

    def __init__(self, question: Question, root: Frame, names: Iterable[str], helpers: dict[Any, str]) -> None:
        self.program, self.root, self.helpers = question.program, root, helpers
        self.lines: list[str | Decision] = []
        self.variables: list[str] = []
        self._cells: dict[Cell, str] = {}
        self._parts: dict[tuple[Expr, Frame], str] = {}
        self._given: dict[str, str] = {}
        for name in names:
            slot = question.reader.slot(name)
            if slot.read is None or not all(isinstance(hop, str) for hop in slot.target.hops):
                raise Untraceable
            self._given[slot.target.path] = self.assign(f"{self.helper(slot.read)}(given[{str(name)!r}])")

    def helper(self, function: Any) -> str:
        return self.helpers.setdefault(function, f"h{len(self.helpers)}")

    def assign(self, code: str) -> str:
        self.variables.append(f"v{len(self.variables)}")
        self.lines.append(f"{self.variables[-1]} = {code}")
        return self.variables[-1]

    def decide(self, condition: str, outcome: bool) -> bool:
        self.lines.append(Decision(condition, outcome))
        return outcome

    def result(self, hops: tuple[str | int, ...]) -> str:
        """As it is shown, or None where it does not apply."""
        frame = self.root
        for hop in map(str, hops):
            holder, node = frame, frame._nodes[hop]
            if not self._applies(holder, node):
                return "None"
            self.cell(holder, hop)
            frame = getattr(holder, hop)
        return self.shown(holder, node.name)

    def enforce(self, requires: Iterable[tuple[Frame, Node]]) -> None:
        """Which are in force depends on what they read in turn, so they go in the order in which they came."""
        for frame, node in sorted(requires, key=lambda found: found[0].__dict__[f"_enforced {found[1].name}"]):
            self.cell(frame, node.name)

    def shown(self, frame: Frame, name: str) -> str:
        node, variable = frame._nodes[name], self.cell(frame, name)
        if node.type.kind != "number":
            return variable
        return f"float('%.12g' % ({variable} / {unit_in(frame, node.unit).factor!r})) + 0.0"

    def cell(self, frame: Frame, name: str) -> str:
        if (frame, name) not in self._cells:
            self._cells[frame, name] = self._compute(frame, frame._nodes[name])
        return self._cells[frame, name]

    def _applies(self, frame: Frame, node: Node) -> bool:
        condition = condition_of(frame, node)
        return condition is None or self.truth(condition.tree, frame)

    def _compute(self, frame: Frame, node: Node) -> str:
        if node.kind in ("list", "search"):
            raise Untraceable
        given = frame._o.get(node.name)
        if not self._applies(frame, node) or node.use or (given is None and node.is_input):
            value = getattr(frame, node.name)  # a default, a skipped check, or the refusal
            return "None" if node.use else repr(value)
        if isinstance(given, Bound):
            code = self.value(given.binding.formula.tree, given.caller(frame))
            guard = self.program.guard(node, unit_in(frame, node.unit)) if node.domain else None
            return self.assign(f"{self.helper(guard)}({code})") if guard else code
        if given is not None:
            return self._given[path_of(frame) + node.name]
        formula = node.formula
        for branch in node.branches:
            if branch.when is None or self.truth(branch.when.tree, frame):
                formula = branch.formula
                break
        if formula is None:
            return repr(getattr(frame, node.name))  # which refuses
        code = self.value(formula.tree, frame)
        if node.type.kind == "number" and formula.tree.op not in ("ref", "number", "lookup"):
            self.decide(f"-1e300 < {code} < 1e300", True)
        return code

    def truth(self, expr: Expr, frame: Frame) -> bool:
        return self.value(expr, frame) == "True"

    def value(self, expr: Expr, frame: Frame) -> str:
        """A variable or a constant. Whatever is true or false is a decision, and so a constant."""
        if (expr, frame) not in self._parts:
            self._parts[expr, frame] = self._value(expr, frame)
        return self._parts[expr, frame]

    def _value(self, expr: Expr, frame: Frame) -> str:
        if expr.op in ("aggregate", "window") or (expr.op == "ref" and expr.value.lists):
            raise Untraceable
        if expr.op in ("and", "or"):
            return repr((all if expr.op == "and" else any)(self.truth(part, frame) for part in expr.args))
        if expr.op == "not":
            return repr(not self.truth(expr.args[0], frame))
        if expr.op == "given":
            self._enter(expr.args[0], frame)
            return repr(value_of(expr, frame))
        if expr.op == "ref":
            self._enter(expr, frame)
            code = self.cell(*cell_of(expr, frame))
        else:
            code = self.assign(self._code(expr, frame))
        if expr.type.kind == "boolean" and code not in ("True", "False"):
            return repr(self.decide(code, bool(value_of(expr, frame))))
        return code

    def _enter(self, ref: Expr, frame: Frame) -> None:
        """The uses on the way to a node may have conditions of their own."""
        if ref.value.lists:
            raise Untraceable
        for hop in ref.value.hops[:-1]:
            self.cell(frame, hop)
            frame = getattr(frame, hop)

    def _code(self, expr: Expr, frame: Frame) -> str:
        """The generated code, with a variable in place of each value that it reads from a frame."""
        inner = {stop.code: self.value(stop, frame) for part in expr.args for stop in stops(part)}
        spellings = [re.escape(code) + r"(?![\w.])" for code in sorted(inner, key=len, reverse=True)]
        return re.sub(
            "|".join([*spellings, _TEXT]),
            lambda match: f"({inner[match[0]]})" if match[0] in inner else match[0],
            expr.code,
        )
