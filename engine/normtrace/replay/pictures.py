"""A derivation's pictures as part of a form: their conditions become decisions, and their numbers code."""

from collections.abc import Callable
from typing import Any

from normtrace import limits
from normtrace.derivation.pictures import Painter, Unavailable
from normtrace.derivation.reading import Variables
from normtrace.language.pictures import Shown
from normtrace.language.tree import Expr
from normtrace.replay.tracer import Tracer, Untraceable
from normtrace.run.frames import Frame


class TracingPainter(Painter):
    faults = (Unavailable,)  # which the decisions so far settle; any other depends on the numbers

    def __init__(self, tracer: Tracer, code: Callable[[str], Any]) -> None:
        super().__init__()
        self.tracer, self.code = tracer, code

    def value(self, expr: Expr, frame: Frame, variables: Variables) -> Any:
        value = super().value(expr, frame, variables)
        if expr.type.kind == "list":
            raise Untraceable
        return value

    def holds(self, expr: Expr, frame: Frame, variables: Variables) -> bool:
        if expr.op in ("and", "or"):  # an operand is decided even if the next is unavailable
            return (all if expr.op == "and" else any)(self.holds(part, frame, variables) for part in expr.args)
        try:
            self.value(expr, frame, variables)
        except Unavailable:
            if any(part.op in ("and", "or") for part in expr.walk()):
                raise Untraceable from None
            raise
        return self.tracer.truth(expr, frame)

    def number(self, expr: Expr, frame: Frame, variables: Variables, factor: float = 1) -> Any:
        number = super().number(expr, frame, variables, factor)
        if not any(part.op == "ref" for part in expr.walk()):
            return number
        variable = self.tracer.value(expr, frame)
        self.tracer.decide(f"{-limits.MAGNITUDE!r} < {variable} < {limits.MAGNITUDE!r}", True)
        return self.code(f"float('%.12g' % ({variable} / {factor!r})) + 0.0")

    def shown(self, shown: Shown, frame: Frame, variables: Variables) -> dict[str, Any]:
        if shown.formula.tree.type.kind != "number":
            raise Untraceable
        return super().shown(shown, frame, variables)
