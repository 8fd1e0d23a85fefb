"""One batch from its columns to its results: arrays answer what they can, and single calls the rest."""

from collections.abc import Callable
from contextlib import closing
from typing import Any, NamedTuple

import numpy as np

from normtrace.batch.arrays.answers import CHUNK_ROWS, Answers
from normtrace.batch.arrays.chunk import Chunk
from normtrace.batch.columns import Columns
from normtrace.batch.results import Batch
from normtrace.batch.singly import Answer, Singly
from normtrace.batch.workers import outcomes
from normtrace.derivation.derivation import LANGUAGES
from normtrace.errors import NormtraceError, quoted
from normtrace.run.program import Program


class Job(NamedTuple):
    """`Compiled.batch` explains the settings."""

    program: Program
    want: list[str] | None
    work: int | None = None
    processes: int | None = None
    lang: str = "en"
    remarks: bool = False

    def run(self, table: Any, advance: Callable[[int], None] = lambda rows: None) -> Batch:
        self._check_settings()
        singly = Singly(self.program, self.want, self.lang if self.remarks else None, self.work)
        columns = Columns(table, singly.question.reader)
        batch = Batch(singly.question.wanted, columns.length, self.lang, self.remarks)
        answers = Answers(singly.question, columns, self.remarks)
        left: list[int] = []
        for start in range(0, columns.length, CHUNK_ROWS):
            chunk = answers.fill(batch, start, min(start + CHUNK_ROWS, columns.length))
            if self.remarks:
                _remark(batch, chunk, start, columns, singly)
            own = (np.flatnonzero(chunk.left) + start).tolist()
            left += own
            advance(chunk.size - len(own))
        with closing(outcomes(singly, left, columns.rows, self.processes if self.work is None else 1)) as answered:
            for row, outcome in zip(left, answered, strict=True):
                batch.enter(row, outcome)
                advance(1)
        return batch

    def _check_settings(self) -> None:
        if self.lang not in LANGUAGES:
            raise NormtraceError("bad_value", f"the language is uk or en, not {quoted(self.lang)}")
        for name, value in (("work", self.work), ("processes", self.processes)):
            if value is not None and not (isinstance(value, int) and value > 0):
                raise NormtraceError("bad_value", f"`{name}` is a whole number from 1, or None; not {quoted(value)}")


def _remark(batch: Batch, chunk: Chunk, start: int, columns: Columns, singly: Singly) -> None:
    """From the derivation of one row on each route."""
    assert chunk.routes is not None and batch.remarks is not None
    rows = np.flatnonzero(~chunk.left)
    _, first, routes = np.unique(chunk.routes[rows], return_index=True, return_inverse=True)
    traced = [singly.answer(given) for given in columns.rows((rows[first] + start).tolist())]
    for row, route in zip(rows.tolist(), routes.tolist(), strict=True):
        if isinstance(answer := traced[route], Answer):
            batch.remarks[start + row] = answer.remarks
        else:
            chunk.left[row] = True
