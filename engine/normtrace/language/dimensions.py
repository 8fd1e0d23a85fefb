"""The types of operators and functions: what fits what, and what comes out."""

import math
from collections.abc import Sequence

from normtrace import limits
from normtrace.errors import suggestion
from normtrace.language.tree import BOOLEAN, NUMBER, TEXT, UNKNOWN, Expr, ExpressionError, Type
from normtrace.units import ANGLE, PLAIN, Unit, combine, customary, parse_unit

_ANGLE = Type("number", ANGLE)
_PLAIN_FUNCTIONS = ("exp", "ln", "log10", "sinh", "cosh", "tanh", "floor", "ceil")
_SIGNATURES = {  # one argument: what it takes, what it gives
    **dict.fromkeys(_PLAIN_FUNCTIONS, (NUMBER, NUMBER)),
    **dict.fromkeys(("sin", "cos", "tan"), (_ANGLE, NUMBER)),
    **dict.fromkeys(("asin", "acos", "atan"), (NUMBER, _ANGLE)),
}
_ARITY = {"abs": 1, "sign": 1, "sqrt": 1, "clamp": 3, "atan2": 2, "mod": 2, "round_up": 2, "round_down": 2}
FUNCTIONS = frozenset({*_SIGNATURES, *_ARITY, "min", "max", "interp"})


def shown_unit(type: Type, *preferred: Unit) -> Unit:
    if type.level == 1:
        return parse_unit("degC")
    fitting = (unit for unit in preferred if unit.dimension == type.dimension and not unit.is_temperature)
    return next(fitting, None) or customary(type.dimension)


def describe(type: Type) -> str:
    if type.kind != "number":
        return {"boolean": "true or false", "text": "text", "list": "a list"}.get(type.kind, "nothing with a value")
    if type.level:
        return "a temperature (degC)" if type.level == 1 else "a sum or multiple of temperatures"
    return f"a quantity in {customary(type.dimension).text}" if type.dimension != PLAIN else "a plain number"


def fits(found: Type, wanted: Type) -> bool:
    if "unknown" in (found.kind, wanted.kind):
        return True
    if found.kind != wanted.kind:
        return False
    return found.constant == 0 or (found.dimension == wanted.dimension and math.isclose(found.level, wanted.level))


def expect(expr: Expr, wanted: Type, role: str) -> None:
    if not fits(expr.type, wanted):
        numbers = expr.type.kind == wanted.kind
        cure = "a literal carries its unit, as 0.5[km]; an empirical formula divides units out, as H / 1[km]"
        message = f"{role} must be {describe(wanted)}, and this is {describe(expr.type)}"
        raise ExpressionError(expr, "unit" if numbers else "type", message, cure if numbers else "correct the formula")
    if wanted.choices is not None and expr.op in ("text", "number"):
        value = expr.value if expr.op == "text" else float(expr.value) * expr.unit.factor
        if value not in wanted.choices:
            options = sorted(map(str, wanted.choices))
            cure = suggestion(str(value), options, f"the choices are {', '.join(options[:20])}")
            raise ExpressionError(expr, "choice", f"{expr.value!r} is not one of the choices", cure)


def expect_number(expr: Expr) -> Type:
    if expr.type.kind not in ("number", "unknown"):
        cure = "a per-item value is summed as sum(x.name for x in list)" if expr.type.kind == "list" else "use `cases`"
        raise ExpressionError(expr, "type", f"a number is needed, and this is {describe(expr.type)}", cure)
    return expr.type


def common(operands: Sequence[Expr], role: str) -> Type:
    """The one type of several operands; a bare zero takes that of the others."""
    known = [operand.type for operand in operands if operand.type.kind != "unknown"]
    leader = next((type for type in known if type.constant != 0), known[0] if len(known) == len(operands) else UNKNOWN)
    for operand in operands:
        expect(operand, leader._replace(choices=None), role)
    if leader.kind in ("list", "none"):
        raise ExpressionError(operands[0], "type", f"{role} cannot be {describe(leader)}", "name a node with a value")
    if leader.kind == "text":
        options = [type.choices for type in known]
        return TEXT._replace(choices=None if None in options else frozenset().union(*filter(None, options)))
    return leader._replace(constant=0 if leader.constant == 0 else None, choices=None)


def _differences(expr: Expr) -> list[Type]:
    types = [expect_number(operand) for operand in expr.args]
    if any(type.level for type in types):
        cure = "take a difference first, as (t - 0[degC]) / 1[K]"
        raise ExpressionError(expr, "unit", "a temperature cannot be used this way", cure)
    return types


def _fold(expr: Expr, left: float | None, right: float | None) -> float | None:
    if left is None or right is None:
        return None
    try:
        value = {"add": left + right, "sub": left - right, "mul": left * right}.get(expr.op)
        value = value if value is not None else left / right if expr.op == "div" else math.pow(left, right)
    except OverflowError:
        value = math.inf
    except (ZeroDivisionError, ValueError):
        raise ExpressionError(expr, "type", "this has no value", "correct the formula") from None
    if not abs(value) <= 1e200:
        raise ExpressionError(expr, "limit", "this number is huge", "correct the formula")
    return value


def arithmetic(expr: Expr) -> Type:
    types = [expect_number(operand) for operand in expr.args]
    if UNKNOWN in types:
        return UNKNOWN
    left, right = types[0], types[-1]
    if expr.op == "neg":
        level = left.level if expr.args[0].op == "number" else -left.level  # -5[degC] is a literal
        return Type("number", left.dimension, level, None if left.constant is None else -left.constant)
    if expr.op == "pow":
        return _power(expr)
    constant = _fold(expr, left.constant, right.constant)
    if expr.op in ("add", "sub"):
        if left.constant != 0:
            expect(expr.args[1], Type("number", left.dimension, right.level), "a term of this sum")
        level = left.level + (right.level if expr.op == "add" else -right.level)
        return Type("number", (right if left.constant == 0 else left).dimension, round(level, 9), constant)
    level = 0.0
    if right.constant and left.level:
        level = left.level * right.constant if expr.op == "mul" else left.level / right.constant
    elif left.constant and expr.op == "mul":
        level = left.constant * right.level
    elif not (expr.op == "div" and left.level == right.level == 1 and expr.args[1].op == "number"):
        _differences(expr)
    return Type("number", combine(left.dimension, right.dimension, 1 if expr.op == "mul" else -1), level, constant)


def _power(expr: Expr) -> Type:
    base, exponent = _differences(expr)
    expect(expr.args[1], NUMBER, "an exponent")
    if exponent.constant is None:
        expect(expr.args[0], NUMBER, "the base of a variable exponent")
        return NUMBER
    nested = math.prod(max(1, abs(e.args[1].type.constant or 1)) for e in _power_chain(expr))
    if nested > limits.EXPONENT:
        raise ExpressionError(expr, "limit", f"the power is over the limit of {limits.EXPONENT}", "correct the formula")
    constant = _fold(expr, base.constant, exponent.constant)
    return Type("number", combine(PLAIN, base.dimension, exponent.constant), 0, constant)


def _power_chain(expr: Expr) -> list[Expr]:
    """The powers within powers, along the branch that has most of them."""
    inner = max((_power_chain(part) for part in expr.args[: 1 if expr.op == "pow" else None]), key=len, default=[])
    return [expr, *inner] if expr.op == "pow" else inner


def comparison(expr: Expr) -> Type:
    common(expr.args, "each side of a comparison")
    signs = expr.value if expr.op == "compare" else ("==",) * (len(expr.args) - 1)
    for place, sign in enumerate(signs):
        left, right = expr.args[place if expr.op == "compare" else 0], expr.args[place + 1]
        if sign not in ("==", "!="):
            expect_number(left), expect_number(right)
            continue
        for literal, other in ((right, left), (left, right)):
            if other.op not in ("text", "number"):
                expect(literal, other.type if other.type.constant != 0 else UNKNOWN, "each side of a comparison")
    return BOOLEAN


def function(expr: Expr) -> Type:
    name, args = expr.value, expr.args
    arity = 1 if name in _SIGNATURES else _ARITY.get(name)
    if arity is not None and len(args) != arity:
        message = f"{name} takes {arity} argument(s), not {len(args)}"
        raise ExpressionError(expr, "type", message, "write decimals with a point")
    if name in _SIGNATURES:
        takes, gives = _SIGNATURES[name]
        expect(args[0], takes, f"the argument of {name}")
        return gives
    if name in ("min", "max") and len(args) < 2:
        raise ExpressionError(expr, "type", f"{name} needs two values", f"over a list write {name}(x.a for x in list)")
    types = [expect_number(arg) for arg in args]
    if name == "interp":
        if len(args) < 5 or len(args) % 2 == 0:
            raise ExpressionError(expr, "type", "interp needs x and two or more points", "interp(x, x1, y1, x2, y2)")
        common((args[0], *args[1::2]), "each x of interp")
        return common(args[2::2], "each y of interp")
    if name == "sqrt":
        return UNKNOWN if UNKNOWN in types else Type("number", combine(PLAIN, _differences(expr)[0].dimension, 0.5))
    shared = common(args, f"each argument of {name}")
    return {"sign": NUMBER, "atan2": _ANGLE}.get(name, shared)
