"""How much of its limit a check uses."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from normtrace.derivation.reading import Variables, cell_of, reached, value_of
from normtrace.errors import NormtraceError
from normtrace.language.tree import ABSENT, Expr
from normtrace.model import Node
from normtrace.run.frames import FAULTS, Frame
from normtrace.run.program import applies

_MARGIN = 1e-9


def utilisation(frame: Frame, node: Node) -> float | None:
    """None where no ratio exists, or where it would contradict the verdict."""
    if node.formula is None or node.name in frame._o or not applies(frame, node):
        return None
    try:
        ratio = value_of(node.utilisation.tree, frame) if node.utilisation else _ratio(node.formula.tree, frame, {})
    except (NormtraceError, *FAULTS):
        return None
    if ratio is None or not abs(ratio) < 1e300:
        return None
    agrees = ratio <= 1 + _MARGIN if getattr(frame, node.name) else ratio >= 1 - _MARGIN
    return float(ratio) if agrees else None


def _ratio(expr: Expr, frame: Any, variables: Variables) -> float | None:
    if expr.op in ("and", "or"):
        return _combined(expr.op == "and", (_ratio(part, frame, variables) for part in reached(expr, frame, variables)))
    if expr.op == "ref":
        holder, name = cell_of(expr, frame, variables)
        return utilisation(holder, holder._nodes[name])
    if expr.op == "aggregate" and expr.value[0] in ("all", "any"):
        source, body, condition, _ = expr.args
        scopes = ({**variables, expr.value[1]: item} for item in value_of(source, frame, variables))
        counted = (inner for inner in scopes if condition is ABSENT or value_of(condition, frame, inner))
        return _combined(expr.value[0] == "all", (_ratio(body, frame, inner) for inner in counted))
    if expr.op != "compare" or expr.args[0].type.kind != "number" or any(part.type.level for part in expr.args):
        return None
    sides = pairwise(value_of(part, frame, variables) for part in expr.args)
    pairs = (
        pair if sign[0] == "<" else pair[::-1] for sign, pair in zip(expr.value, sides, strict=True) if sign[0] in "<>"
    )
    return _combined(True, (_share(*pair) for pair in pairs))


def _share(smaller: float, greater: float) -> float | None:
    if greater > 0:
        return max(smaller, 0) / greater
    return greater / smaller if smaller < 0 and greater < 0 else None


def _combined(all_must_hold: bool, ratios: Iterable[float | None]) -> float | None:
    known = [ratio for ratio in ratios if ratio is not None]
    return (max if all_must_hold else min)(known) if known else None
