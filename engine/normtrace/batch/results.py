"""What a batch returns."""

from typing import Any

import numpy as np

from normtrace.batch.singly import Answer, Outcome, Remarks
from normtrace.errors import NormtraceError
from normtrace.plan.names import EVERY
from normtrace.run.question import Wanted

ERROR = "error"


class Batch(dict[str, Any]):
    """An array for each result, then `error`: a list of each row's message or None.

    Where a row is refused, or a result does not apply, a number is NaN and anything else None.
    """

    def __init__(self, wanted: list[Wanted], length: int, lang: str, with_remarks: bool) -> None:
        for name, target, _ in wanted:
            if name == ERROR:
                raise NormtraceError(
                    "ambiguous",
                    f"a result cannot be named `error` in a batch; want it as {target.node.id}",
                    f"у пакеті результат не може зватися `error`; запитайте його як {target.node.id}",
                )
            is_number = target.node.type.kind == "number" and EVERY not in target.hops
            self[name] = np.empty(length) if is_number else np.empty(length, object)
        self[ERROR] = [None] * length
        self.refusals: dict[int, NormtraceError] = {}  # by row, from 0
        self.remarks: list[Remarks] | None = [Remarks()] * length if with_remarks else None
        self._names, self._lang = [name for name, _, _ in wanted], lang

    def enter(self, row: int, outcome: Outcome) -> None:
        if isinstance(outcome, NormtraceError):
            self.refusals[row], self[ERROR][row] = outcome, outcome.message_in(self._lang)
            outcome = Answer(dict.fromkeys(self._names))
        if self.remarks is not None:
            self.remarks[row] = outcome.remarks
        for name in self._names:
            self[name][row] = outcome.values[name]  # in an array of numbers None becomes NaN

    def rows(self) -> list[dict[str, Any]]:
        """One mapping a row, in types that JSON holds: None stands for NaN."""
        return [dict(zip(self, cells, strict=True)) for cells in zip(*map(self.cells, self), strict=True)]

    def cells(self, name: str) -> list[Any]:
        return [None if cell != cell else cell for cell in (self[name] if name == ERROR else self[name].tolist())]
