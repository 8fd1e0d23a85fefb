"""How much of its limit a check uses."""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import Any

from normtrace.derivation.reading import Variables, cell_of, reached, value_of
from normtrace.errors import NormtraceError
from normtrace.language.tree import ABSENT, Expr
from normtrace.model import Node
from normtrace.run.frames import FAULTS, Frame
from normtrace.run.program import applies

_MARGIN = 1e-9
Read = Callable[[Expr, Any, Variables], None]


def utilisation(frame: Frame, node: Node, read: Read | None = None) -> float | None:
    """None where no ratio exists, or where it would contradict the verdict.

    `read` is shown each part that the verdict did not need and the ratio did.
    """
    if node.formula is None or node.name in frame._o or not applies(frame, node):
        return None
    try:
        if node.utilisation:
            ratio = value_of(node.utilisation.tree, frame)
        else:
            ratio = _ratio(node.formula.tree, frame, {}, read)
    except (NormtraceError, *FAULTS):
        return None
    if ratio is None or not abs(ratio) < 1e300:
        return None
    agrees = ratio <= 1 + _MARGIN if getattr(frame, node.name) else ratio >= 1 - _MARGIN
    return float(ratio) if agrees else None


def _ratio(expr: Expr, frame: Any, variables: Variables, read: Read | None) -> float | None:
    if expr.op in ("and", "or"):
        decided = reached(expr, frame, variables)
        ratios = [_ratio(part, frame, variables, read) for part in decided]
        # What follows a failed limit may fail by more. What follows a failed condition may mean nothing.
        if expr.op == "and" and ratios[-1] is not None:
            ratios += _further(((part, variables) for part in expr.args[len(decided) :]), frame, read)
        return _combined(expr.op == "and", ratios)
    if expr.op == "ref":
        holder, name = cell_of(expr, frame, variables)
        return utilisation(holder, holder._nodes[name])
    if expr.op == "aggregate" and expr.value[0] in ("all", "any"):
        return _combined(expr.value[0] == "all", _over_items(expr, frame, variables, read))
    if expr.op != "compare" or expr.args[0].type.kind != "number" or any(part.type.level for part in expr.args):
        return None
    sides = pairwise(value_of(part, frame, variables) for part in expr.args)
    pairs = (
        pair if sign[0] == "<" else pair[::-1] for sign, pair in zip(expr.value, sides, strict=True) if sign[0] in "<>"
    )
    return _combined(True, (_share(*pair) for pair in pairs))


def _further(parts: Iterable[tuple[Expr, Variables]], frame: Any, read: Read | None) -> Iterator[float | None]:
    """The ratios of parts that the verdict never reached, up to one that cannot be had."""
    for part, variables in parts:
        try:
            holds = value_of(part, frame, variables)
            ratio = _ratio(part, frame, variables, read)
        except (NormtraceError, *FAULTS):
            return
        if read:
            read(part, frame, variables)
        yield ratio
        if ratio is None and not holds:
            return


def _over_items(expr: Expr, frame: Any, variables: Variables, read: Read | None) -> Iterator[float | None]:
    (function, variable), (source, body, condition, _) = expr.value, expr.args
    decided = False
    for item in value_of(source, frame, variables):
        inner = {**variables, variable: item}
        try:
            counts = condition is ABSENT or value_of(condition, frame, inner)
        except (NormtraceError, *FAULTS):
            continue  # only past the item that decided
        if decided and read:
            read(condition, frame, inner)
        if counts and decided:
            yield from _further([(body, inner)], frame, read)
        elif counts:
            yield _ratio(body, frame, inner, read)
            decided = value_of(body, frame, inner) == (function == "any")


def _share(smaller: float, greater: float) -> float | None:
    if greater > 0:
        return max(smaller, 0) / greater
    return greater / smaller if smaller < 0 and greater < 0 else None


def _combined(all_must_hold: bool, ratios: Iterable[float | None]) -> float | None:
    known = [ratio for ratio in ratios if ratio is not None]
    return (max if all_must_hold else min)(known) if known else None
