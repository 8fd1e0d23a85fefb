"""Which values an evaluated expression read. It follows the generated code, and so computes nothing new."""

from typing import Any

from normtrace.language.tree import ABSENT, Expr
from normtrace.run.frames import Frame, Item

Cell = tuple[Frame, str]  # one value: a frame, and a node's name
Variables = dict[str, Item]
_NO_VARIABLES: Variables = {}


def value_of(expr: Expr, frame: Any, variables: Variables = _NO_VARIABLES) -> Any:
    return frame._program.function(expr, tuple(variables))(frame, *variables.values())


def cell_of(ref: Expr, frame: Any, variables: Variables = _NO_VARIABLES) -> Cell:
    hops = ref.value.hops
    if len(hops) == 1 and ref.value.variable is None:
        return frame, hops[0]
    return frame._program.holder(ref, tuple(variables))(frame, *variables.values()), hops[-1]


def reached(expr: Expr, frame: Any, variables: Variables = _NO_VARIABLES) -> list[Expr]:
    """The operands of `and` or `or`, up to the one that decides."""
    for count, operand in enumerate(expr.args, 1):
        if value_of(operand, frame, variables) == (expr.op == "or"):
            return list(expr.args[:count])
    return list(expr.args)


class Reading:
    """Collects the cells and table look-ups of the expressions that it is shown."""

    def __init__(self) -> None:
        self.cells: list[Cell] = []
        self.lookups: list[tuple[Expr, Any]] = []
        self.asked: list[Cell] = []  # by given(), which reads no value
        self._covered: dict[tuple[int, Expr], int] = {}  # how far along a list a running sum or a rank has read

    def read(self, expr: Expr, frame: Any, variables: Variables = _NO_VARIABLES) -> None:
        op = expr.op
        if op == "ref":
            self.cells.append(cell_of(expr, frame, variables))
            for index in expr.parts() if expr.value.lists else ():
                self.read(index, frame, variables)
        elif op == "aggregate":
            self._aggregate(expr, frame, variables)
        elif op == "window":
            self._window(expr, frame)
        elif op == "given":
            self.asked.append(cell_of(expr.args[0], frame, variables))
        else:
            for part in reached(expr, frame, variables) if op in ("and", "or") else expr.args:
                self.read(part, frame, variables)
            if op == "lookup":
                self.lookups.append((expr, frame))

    def _aggregate(self, expr: Expr, frame: Any, variables: Variables) -> None:
        (function, variable), (source, body, condition, default) = expr.value, expr.args
        self.read(source, frame, variables)
        items, matched = value_of(source, frame, variables), False
        for item in reversed(items) if function == "last" else items:
            inner = {**variables, variable: item}
            self.read(condition, frame, inner)
            if condition is ABSENT or value_of(condition, frame, inner):
                matched = True
                self.read(body, frame, inner)
                decided = function in ("any", "all") and value_of(body, frame, inner) == (function == "any")
                if decided or function in ("first", "last"):
                    break
        if not matched:
            self.read(default, frame, variables)

    def _window(self, expr: Expr, item: Item) -> None:
        items, name = item._l, expr.value
        if name in ("prev", "next"):
            position = item._i + (1 if name == "next" else -1)
            inside = 0 <= position < len(items)
            self.read(expr.args[0 if inside else 1], items[position] if inside else item)
            return
        counts = {"running_sum": item._i + 1, "sum_before": item._i, "sum_after": len(items) - item._i - 1}
        count, done = counts.get(name, len(items)), self._covered.get((id(items), expr), 0)
        self._covered[id(items), expr] = max(count, done)
        for position in range(done, count):
            for part in expr.args:
                self.read(part, items[-position - 1 if name == "sum_after" else position])
