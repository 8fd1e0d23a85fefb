"""A step's formulas and conditions as rows: symbols that lead to their steps, then the numbers."""

import re
from collections.abc import Iterable
from typing import Any

from normtrace.language.tree import Expr
from normtrace.report.blocks import Inline, Maths
from normtrace.report.content.index import Index, Step, is_item_number
from normtrace.report.maths.arithmetic import FAULTS, digits_needed, literal, redone
from normtrace.report.maths.layout import Layout, parsed, plain_naming, qualified
from normtrace.report.maths.parts import EQUALS, THEN, Name, Row, joined
from normtrace.report.maths.symbols import symbol_of

Spelled = dict[str, Any]  # `formula`, `substituted` and `names`


class Formulas:
    """Of one step. It remembers the steps that they name, for `where`."""

    def __init__(self, index: Index, step: Step, lookups: Iterable[dict[str, Any]] = ()) -> None:
        self.index, self.step = index, step
        self.tables = {lookup["table"].rpartition(".")[2]: table_label(index, lookup) for lookup in lookups}
        self._named: dict[str, Name] = {}
        self._owners = {symbol_of(step["symbol"]): step["id"]}

    def symbols(self, text: str, names: dict[str, str] | None = None, tree: Expr | None = None) -> Row:
        def naming(spelled: str, within: str | None) -> Name:
            return self._name(spelled, within, names or {})

        return Layout(text, self.index.lang, naming, self.tables).whole(tree)

    def numbers(self, text: str, formula: str = "", tree: Expr | None = None) -> Row:
        own = parsed(formula) if formula else None
        constants = frozenset(part.value for part in own.walk() if part.op == "number") if own else frozenset()
        tree = tree or parsed(text)
        digits = digits_needed(tree, constants) if tree else 0
        return Layout(text, self.index.lang, digits=digits, constants=constants).whole(tree)

    def sides(self, spelled: Spelled) -> list[Row]:
        """The formula, and its numbers unless they are only the result."""
        formula, numbers = spelled["formula"], spelled["substituted"]
        rows = [self.symbols(formula, spelled.get("names"))]
        if numbers and numbers != formula and not is_literal(numbers):
            rows.append(self.numbers(numbers, formula))
        return rows

    def valued(self, spelled: Spelled) -> Maths:
        """`h / 2 = 3 m / 2`."""
        rows = [self.symbols(spelled["formula"], spelled.get("names"))]
        if spelled["substituted"] not in (None, spelled["formula"]):
            rows.append(self.numbers(spelled["substituted"], spelled["formula"]))
        return Maths(joined(rows, EQUALS))

    def condition(self, spelled: Spelled) -> Row:
        """`alpha < 60° → 30° < 60°`; nothing for one that only asks what was given, which the inputs show."""
        formula, numbers = spelled["formula"], spelled["substituted"]
        tree, filled = parsed(formula), parsed(numbers) if numbers else None
        if tree and filled and tree.op in ("and", "or"):
            tree, filled = _without_noise(tree, filled)
        if tree and _only_asks(tree):
            return ()
        rows = [self.symbols(formula, spelled.get("names"), tree)]
        if numbers and numbers != formula and not (filled and _only_asks(filled)):
            rows.append(self.numbers(numbers, formula, filled))
        return joined(rows, THEN)

    def compared(self, spelled: Spelled) -> Row:
        """A comparison's sides worked out, `207 MPa ≤ 253 MPa`, where one of them says in what unit."""
        tree = parsed(spelled["substituted"] or "")
        plain = [side for side in tree.args if side.op == "number"] if tree and tree.op == "compare" else []
        known = [side.unit for side in plain if float(side.value) or side.unit.text]  # a bare 0 fits any unit
        if not tree or not known or all(side.op in ("number", "neg") for side in tree.args):
            return ()
        try:
            sides = [side if side in plain else literal(redone(side), known[0]) for side in tree.args]
        except FAULTS:
            return ()
        return self.numbers("", spelled["formula"], Expr(op="compare", value=tree.value, args=tuple(sides)))

    def where(self) -> list[Inline]:
        """Where each symbol comes from, if a reader on paper could not tell: it is another's too, or was renamed."""
        told: list[Inline] = []
        for step_id, name in self._named.items():
            step, origin = self.index.steps[step_id], self.index.origin(step_id)
            renamed = symbol_of(origin["symbol"]) != symbol_of(step["symbol"])
            if origin is not self.step and (renamed or self.index.is_ambiguous(origin)):
                source: list[Inline] = [" = ", self.index.name(origin)] if renamed else []
                told += ["; ", name, *source, " (", self.index.place(step_id), ")"]
        return [self.index.pick("where ", "де "), *told[1:]] if told else []

    def _name(self, spelled: str, within: str | None, names: dict[str, str]) -> Name:
        if within is None:
            step = self.index.steps.get(names.get(spelled, "")) or self._found(spelled)
        else:
            step = self._field(self.index.steps.get(names.get(within, "")) or self._found(within), spelled)
        if step is None:
            return plain_naming(spelled, within)
        name, origin = self.index.name(step), self.index.origin(step["id"])["id"]
        # Two quantities never share a symbol in one step.
        if (
            within is None
            and self._owners.setdefault(symbol_of(step["symbol"]), origin) != origin
            and "[" not in spelled
        ):
            path = spelled.rpartition(".")[0]
            name = qualified(name, path) if path else Name(spelled, target=name.target, hint=name.hint)
        if within is None and step["kind"] != "list" and not is_item_number(step):
            self._named.setdefault(step["id"], name)
        return name

    def _found(self, spelled: str) -> Step | None:
        """A name that the derivation does not list, as within an aggregate: by the scope of the step."""
        path, steps = re.sub(r"\[.*\]", "", spelled), self.index.steps
        used = [use for use in (*self.step["uses"], self.step["id"]) if use.endswith(f".{path}")]
        scope = self.step["id"].rpartition(".")[0]
        if "bound" not in self.step:
            module = scope.rpartition(".")[0] if scope == self.step.get("list") else scope
            for step_id in (f"{scope}.{path}", f"{module}.{path}"):
                if step_id in used or (not used and step_id in steps):
                    return steps.get(step_id)
        return steps.get(used[0]) if len(used) == 1 else None

    def _field(self, holder: Step | None, path: str) -> Step | None:
        """A list's column: its own, that of a module used for each item, or that of the list that it is over."""
        steps = self.index.steps
        while holder:
            beside = f"{holder['id'].rpartition('.')[0]}.{path}"
            for step_id in (f"{holder['id']}.{path}", beside):
                if steps.get(step_id, {}).get("list") == holder["id"]:
                    return steps[step_id]
            made = holder.get("items", [holder])[0].get("made", {})
            holder = steps.get(next(iter(made.get("over", {}).get("names", {}).values()), ""))
        return None


def table_label(index: Index, lookup: dict[str, Any]) -> str:
    number = lookup["source"].get("table")
    return f"{index.pick('table', 'табл.')} {number}" if number else index.pick("table", "табл.")


def is_literal(text: str) -> bool:
    tree = parsed(text)
    while tree and tree.op == "neg":
        tree = tree.args[0]
    return tree is not None and tree.op in ("number", "text", "boolean")


def _only_asks(expr: Expr) -> bool:
    if expr.op in ("and", "or", "not"):
        return all(map(_only_asks, expr.args))
    return expr.op == "boolean" or (expr.op == "call" and expr.value == "given")


def _without_noise(tree: Expr, filled: Expr) -> tuple[Expr, Expr]:
    """Drops the operands of `and` or `or` that only ask what was given and did not decide."""
    reached = filled.args if filled.op == tree.op else (filled,)
    if len(reached) > len(tree.args) or any(part.op == tree.op for part in tree.args):
        return tree, filled
    last = len(reached) - 1
    decides = len(reached) < len(tree.args) or _truth(reached[last]) == (tree.op == "or")
    if _only_asks(tree.args[last]) and decides:
        return tree.args[last], reached[last]
    kept = [n for n, part in enumerate(tree.args) if not _only_asks(part)]
    if not kept:
        return tree, filled
    return _of(tree.op, [tree.args[n] for n in kept]), _of(tree.op, [reached[n] for n in kept if n <= last])


def _truth(expr: Expr) -> bool | None:
    if expr.op in ("and", "or", "not"):
        values = [_truth(part) for part in expr.args]
        return (
            None
            if None in values
            else not values[0]
            if expr.op == "not"
            else (all if expr.op == "and" else any)(values)
        )
    return bool(expr.value) if expr.op == "boolean" else None


def _of(op: str, operands: list[Expr]) -> Expr:
    return operands[0] if len(operands) == 1 else Expr(op=op, args=tuple(operands))
