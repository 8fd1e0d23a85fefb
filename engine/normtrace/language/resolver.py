"""A parsed tree to a checked one: names become refs, calls become what they call, and every part gets a type."""

import math

from normtrace.errors import suggestion
from normtrace.language import dimensions
from normtrace.language.dimensions import common, expect, expect_number, shown_unit
from normtrace.language.scopes import Context, Cursor, Place, Unresolved
from normtrace.language.tree import ABSENT, BOOLEAN, NUMBER, TEXT, UNKNOWN, Expr, ExpressionError, Type, type_of
from normtrace.model import Axis, Column, Table

AGGREGATES = ("sum", "mean", "min", "max", "first", "last", "count", "any", "all", "join")
WINDOWS = {"prev": (2,), "next": (2,), "running_sum": (1,), "sum_before": (1,), "sum_after": (1,), "rank": (1, 2)}
_OTHER_NAMES = {"log": "write ln or log10", "len": "write count(list)", "tg": "write tan", "lg": "write log10"}


def resolve(expr: Expr, context: Context) -> Expr:
    """Checks `expr` in place."""
    op = expr.op
    if op == "name" and expr.value == "pi" and not context.module.find("pi"):
        expr.op, expr.type = "pi", NUMBER._replace(constant=math.pi)
    elif op == "attribute" and expr.args[0].op == "call":
        _lookup(expr, expr.args[0], expr.value, context)
    elif op in ("name", "attribute", "index"):
        _refer(expr, node_at(expr, context))
    elif op == "call":
        _call(expr, context)
    elif op == "aggregate":
        _aggregate(expr, context)
    elif op == "number":
        expr.type = type_of(expr.unit)._replace(constant=None if expr.unit.text else float(expr.value))
    elif op in ("text", "boolean"):
        expr.type = TEXT._replace(choices=frozenset({expr.value})) if op == "text" else BOOLEAN
    elif op != "absent":
        for operand in expr.args:
            resolve(operand, context)
        expr.type = _operator(expr)
    if expr.op not in ("ref", "number", "lookup", "absent") and expr.type.kind == "number":
        preferred = [context.owner.unit] if context.owner else []
        inner = [part.unit for part in expr.walk() if part.op in ("ref", "number", "lookup") and part.unit.text]
        expr.unit = shown_unit(expr.type, *preferred, *inner) if any(expr.type.dimension) else expr.unit
    return expr


def _operator(expr: Expr) -> Type:
    if expr.op in ("and", "or", "not"):
        for operand in expr.args:
            expect(operand, BOOLEAN, f"an operand of '{expr.op}'")
        return BOOLEAN
    return dimensions.comparison(expr) if expr.op in ("compare", "in") else dimensions.arithmetic(expr)


def _locate(expr: Expr, context: Context, as_item: bool = False) -> Place | Cursor:
    if expr.op == "name":
        return context.find(expr, as_item)
    if expr.op == "index":
        holder = list_at(expr.args[0], context)
        expect(resolve(expr.args[1], context), NUMBER, "an index")
        if expr.args[1].type.constant == 0:
            raise ExpressionError(expr.args[1], "name", "items are numbered from 1", "write 1 for the first")
        return holder.item(expr.args[1])
    if expr.op != "attribute":
        raise ExpressionError(expr, "type", "a name is needed here", "a unit in brackets follows a number only")
    base = _locate(expr.args[0], context, as_item=True)
    if isinstance(base, Place):
        name = base.through or base.node.name
        if base.node.kind == "broken":
            raise Unresolved
        if base.node.kind == "list":
            cure = f"write {name}[1].{expr.value}, or sum(x.{expr.value} for x in {name})"
            raise ExpressionError(expr, "type", f"'{name}' has many items", cure)
        if base.node.kind != "use":
            raise ExpressionError(expr, "name", f"'{name}' is not a use or an item", "remove what follows the dot")
        base = base.inside()
    found = base.find(expr.value)
    if found is None:
        owner = base.holder.name if base.holder else base.checker.module.id
        cure = suggestion(expr.value, base.names(), "rules use full paths, such as snow.site.S_0")
        raise ExpressionError(expr, "name", f"'{owner}' has no '{expr.value}'", cure)
    return found


def node_at(expr: Expr, context: Context) -> Place:
    found = _locate(expr, context)
    if isinstance(found, Cursor) or found.node.kind == "use" or found.through:
        raise ExpressionError(expr, "type", "this names a whole module or item", "add a dot and a node's name")
    if found.node.kind == "provision":
        raise ExpressionError(expr, "type", "a provision has no value", "name a node that has one")
    return found


def list_at(expr: Expr, context: Context) -> Place:
    found = _locate(expr, context)
    if isinstance(found, Place) and found.node.kind == "broken":
        raise Unresolved
    if isinstance(found, Cursor) or found.node.kind != "list":
        raise ExpressionError(expr, "type", "this is not a list", "name a list node")
    _refer(expr, found)
    return found


def _refer(expr: Expr, place: Place) -> None:
    expr.op, expr.value, expr.args, expr.type, expr.unit = "ref", place.ref, (), place.type, place.unit


def _call(expr: Expr, context: Context) -> None:
    name = expr.value
    if name == "given" and len(expr.args) == 1:
        _refer(expr.args[0], node_at(expr.args[0], context))
        expr.op, expr.type = "given", BOOLEAN
    elif name == "count" and len(expr.args) == 1:
        list_at(expr.args[0], context)
        expr.op, expr.value, expr.type = "aggregate", ("count", "_"), NUMBER
        expr.args = (expr.args[0], ABSENT, ABSENT, ABSENT)
    elif name in WINDOWS:
        _window(expr, context)
    elif name in dimensions.FUNCTIONS:
        for argument in expr.args:
            resolve(argument, context)
        expr.op, expr.type = "function", dimensions.function(expr)
    elif name in AGGREGATES:
        raise ExpressionError(expr, "syntax", f"{name} runs over a list", f"write {name}(x.value for x in list)")
    else:
        _lookup(expr, expr, None, context)


def part_type(part: Axis | Column) -> Type:
    return type_of(part.unit) if part.type == "number" else Type(part.type)


def _table(call: Expr, context: Context) -> Table:
    checker = context.module.checker
    table = checker.loader.table(call.value, checker.pack)
    if table is None:
        names = [*checker.loader.table_names(checker.pack), *dimensions.FUNCTIONS, *WINDOWS, *AGGREGATES]
        cure = _OTHER_NAMES.get(call.value) or suggestion(call.value, names, "a table is named after its file")
        raise ExpressionError(call, "name", f"unknown function or table '{call.value}'", cure)
    if context.nested:
        cure = "give the look-up a node of its own, so that the trace shows its cells"
        raise ExpressionError(call, "syntax", "a table is called inside an aggregate or a list function", cure)
    if len(call.args) != len(table.axes):
        cure = f"write {call.value}({', '.join(axis.name for axis in table.axes)})"
        raise ExpressionError(call, "type", f"the table takes {len(table.axes)} argument(s)", cure)
    return table


def _lookup(expr: Expr, call: Expr, column: str | None, context: Context) -> None:
    table = _table(call, context)
    for number, (argument, axis) in enumerate(zip(call.args, table.axes, strict=True)):
        wanted = part_type(axis)
        if axis.kind == "key" and table.entries:
            keys = {entry.point[number] for entry in table.entries} | ({""} if axis.optional else set())
            wanted = wanted._replace(choices=frozenset(keys))
        expect(resolve(argument, context), wanted, f"axis '{axis.name}'")
    names = [each.name for each in table.columns]
    if column not in names and (column or len(names) > 1):
        cure = suggestion(column or "", names, f"add one of .{', .'.join(names)}")
        raise ExpressionError(expr, "name", f"name one of the columns of {table.name}", cure)
    place = names.index(column) if column else 0
    expr.op, expr.value, expr.args = "lookup", (table.id, place), call.args
    expr.type, expr.unit = part_type(table.columns[place]), table.columns[place].unit
    if expr.type.kind == "text" and table.entries:
        expr.type = TEXT._replace(choices=frozenset(entry.cells[place] for entry in table.entries) - {None})


def _summable(body: Expr) -> Type:
    if expect_number(body).level:
        raise ExpressionError(body, "unit", "temperatures do not add up", "sum differences, or take the mean")
    return body.type._replace(constant=None, choices=None)


def _aggregate(expr: Expr, context: Context) -> None:
    function, variable = expr.value
    source, body, condition, default = expr.args
    if function not in AGGREGATES:
        cure = suggestion(function, AGGREGATES, f"use one of {', '.join(AGGREGATES)}")
        raise ExpressionError(expr, "name", f"'{function}' does not run over a list", cure)
    if not variable.isascii() or variable in dict(context.variables):
        raise ExpressionError(expr, "name", f"'{variable}' cannot name the item here", "choose another Latin letter")
    item = list_at(source, context).item(variable=variable)
    inner = context._replace(variables=(*context.variables, (variable, item)), nested=True)
    if condition is not ABSENT:
        expect(resolve(condition, inner), BOOLEAN, "a filter")
    if default is not ABSENT and function not in ("min", "max", "mean", "first", "last"):
        raise ExpressionError(default, "syntax", f"{function} takes no default", "remove it")
    if function == "count":
        if (body.op, body.value) != ("name", variable):
            cure = f"write count({variable} for {variable} in list if condition)"
            raise ExpressionError(body, "syntax", "count counts items, not values", cure)
        expr.args, expr.type = (source, ABSENT, condition, default), NUMBER
        return
    resolve(body, inner)
    if function in ("any", "all", "join"):
        expr.type = TEXT if function == "join" else BOOLEAN
        expect(body, expr.type, f"what {function} takes")
    elif function == "sum":
        expr.type = _summable(body)
    else:
        if function not in ("first", "last"):
            expect_number(body)
        values = [body] if default is ABSENT else [body, resolve(default, context._replace(nested=True))]
        expr.type = common(values, "the default")


def _window(expr: Expr, context: Context) -> None:
    name = expr.value
    if not context.ordered:
        cure = "use it in a per-item node that the list's `where` and `order_by` do not need"
        raise ExpressionError(expr, "syntax", f"{name} needs an item with a place in its list", cure)
    if len(expr.args) not in WINDOWS[name]:
        cure = f"write {name}(value, default)" if name in ("prev", "next") else f"write {name}(value)"
        raise ExpressionError(expr, "type", f"{name} takes {WINDOWS[name][0]} argument(s)", cure)
    for argument in expr.args:
        resolve(argument, context._replace(variables=(), nested=True))
    expr.op = "window"
    if name in ("prev", "next"):
        # A node that refers to its own `prev` has no type yet; the default tells it.
        expr.type = common(expr.args, "the default") if expr.args[0].type is not UNKNOWN else UNKNOWN
    elif name == "rank":
        expect_number(expr.args[0])
        expr.type = NUMBER
    else:
        expr.type = _summable(expr.args[0])
