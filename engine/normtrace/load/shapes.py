"""Reads one picture, and checks the names and units of its formulas against its module."""

from typing import Any

from normtrace.language.checker import ModuleChecker
from normtrace.language.dimensions import expect
from normtrace.language.parser import parse
from normtrace.language.pictures import Picture, Point, Repeat, Run, Shape, Shown
from normtrace.language.resolver import node_at
from normtrace.language.scopes import Context
from normtrace.language.tree import ABSENT, BOOLEAN, NUMBER, UNKNOWN, ExpressionError, Formula, Type, type_of
from normtrace.load.spec import formula_at, one_of, refuse_keys, text_of, title_of
from normtrace.load.yaml_file import Map, Seq
from normtrace.units import NO_UNIT, parse_unit

KINDS = ("line", "polygon", "rectangle", "circle", "arrow", "diagram", "dimension", "at")
_LENGTH, _ANGLE = type_of(parse_unit("m")), type_of(parse_unit("deg"))


class PictureReader:
    """Faults go to the loader's findings."""

    def __init__(self, checker: ModuleChecker) -> None:
        self.checker, self.findings = checker, checker.loader.findings
        self.formulas: list[Formula] = []

    def picture(self, name: str, data: Map) -> Picture:
        context = self.checker.context()._replace(nested=True)  # which bars tables: a picture computes nothing new
        return Picture(
            name=name,
            uses=(),
            title=title_of(data, name),
            when=self._repeat(data, context)[0].when,
            window=[self._point(corner, context) for corner in data.get("window", ())],
            shapes=[shape for own in data["shapes"] if (shape := self._shape(own, context))],
            formulas=self.formulas,
        )

    def _shape(self, data: Map, context: Context) -> Shape | None:
        if (kind := one_of(data, KINDS, data.at, "a shape", self.findings)) is None:
            return None
        repeat, context = self._repeat(data, context)
        if kind in ("line", "polygon"):
            runs = [self._run(part, context) for part in data[kind]]
        else:
            runs = [Run(repeat=Repeat(), points=[self._point(point, context) for point in _points(kind, data[kind])])]
        own: Any = data[kind] if isinstance(data[kind], Map) else {}
        angles = {
            key: self._formula(own, key, context, _ANGLE) for key in ("from", "to") if key in own and kind == "circle"
        }
        if len(angles) == 1:
            self.checker.fault(own.at, "schema", "an arc has only one end", "give both `from` and `to`, or neither")
        if "turn" in data:
            angles["turn"] = self._formula(data, "turn", context, _ANGLE)
        if kind == "at" and not data.keys() & {"label", "show"}:
            self.checker.fault(data.key_at["at"], "schema", "there is nothing to write here", "add `label` or `show`")
        if kind in ("diagram", "dimension"):
            refuse_keys(data, {"style", "side"}, f"a {kind}", self.findings)
        values = self._values(own["values"], context) if kind == "diagram" else ()
        fixed = {"kind": kind, "label": text_of(data.get("label")), "arrows": own.get("arrows")}
        fixed |= {key: str(data[key]) for key in ("style", "side") if key in data}
        return Shape(
            repeat=repeat,
            optional=data.get("optional", False),
            fixed={key: value for key, value in fixed.items() if value},
            runs=runs,
            lengths={key: self._formula(own, key, context, _LENGTH) for key in ("radius", "height") if key in own},
            angles=angles,
            values=values,
            unit=next((value.tree.unit for value in values if value.tree.unit.text), NO_UNIT),
            shown=[self._shown(data["show"], place, context) for place in range(len(data.get("show", ())))],
        )

    def _repeat(self, data: Map, context: Context) -> tuple[Repeat, Context]:
        repeat = Repeat()
        if "each" in data:
            whole = formula_at(data, "each")
            repeat.variable, _, path = whole.text.split(None, 2)
            repeat.over = Formula(text=path, at=whole.position(len(whole.text) - len(path)))
            self.formulas.append(repeat.over)
            if repeat.variable in dict(context.variables):
                self.checker.fault(
                    whole.at, "name", f"'{repeat.variable}' names an item already", "choose another letter"
                )
            elif place := self.checker.list_formula(repeat.over, context):
                item = place.item(variable=repeat.variable)
                context = context._replace(variables=(*context.variables, (repeat.variable, item)))
        if "when" in data:
            repeat.when = self._formula(data, "when", context, BOOLEAN)
        return repeat, context

    def _run(self, part: Map | Seq, context: Context) -> Run:
        if isinstance(part, Seq):
            return Run(repeat=Repeat(), points=[self._point(part, context)])
        repeat, context = self._repeat(part, context)
        return Run(repeat=repeat, points=[self._point(point, context) for point in part["points"]])

    def _point(self, point: Seq, context: Context) -> Point:
        return self._formula(point, 0, context, _LENGTH), self._formula(point, 1, context, _LENGTH)

    def _formula(self, holder: Map | Seq, key: Any, context: Context, wanted: Type = UNKNOWN) -> Formula:
        self.formulas.append(formula := formula_at(holder, key))
        found = self.checker.formula(formula, context)
        if not (wanted is _LENGTH and found.constant is not None and not any(found.dimension)):  # bare: in metres
            role = "a condition" if wanted is BOOLEAN else "an angle" if wanted is _ANGLE else "a place or a size"
            self._expect(formula, wanted, role)
        return formula

    def _values(self, data: Seq, context: Context) -> tuple[Formula, ...]:
        values = tuple(self._formula(data, place, context) for place in range(len(data)))
        leader = next((value.tree.type for value in values if value.tree.type.constant != 0), UNKNOWN)
        for value in values:
            self._expect(
                value, leader._replace(choices=None) if leader.kind in ("number", "unknown") else NUMBER, "each value"
            )
        return values

    def _shown(self, data: Seq, place: int, context: Context) -> Shown:
        formula = self._formula(data, place, context)
        if formula.tree.type.kind == "list":
            self.checker.fault(formula.at, "type", "a list cannot be shown", "name a node with a value")
        if formula.tree.op != "ref":
            return Shown(formula=formula, symbol=None, choices={})
        node = node_at(parse(formula.text), context).node
        symbol = node.symbol or node.name if node.type.kind == "number" else None
        return Shown(formula=formula, symbol=symbol, choices=node.domain and node.domain.choices or {})

    def _expect(self, formula: Formula, wanted: Type, role: str) -> None:
        try:
            if formula.tree is not ABSENT:
                expect(formula.tree, wanted, role)
        except ExpressionError as error:
            self.checker.fault(formula.position(*error.span), error.kind, error.message, error.cure)


def _points(kind: str, data: Any) -> list[Seq]:
    if kind == "circle":
        return [data["centre"]]
    return [data["from"], data["to"]] if kind == "diagram" else [data] if kind == "at" else list(data)
