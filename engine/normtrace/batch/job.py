"""One batch from its columns to its results."""

from typing import Any

from normtrace.batch.columns import Columns
from normtrace.batch.results import Results
from normtrace.batch.singly import Singly
from normtrace.run.program import Program


def run_batch(
    program: Program,
    want: list[str] | None,
    table: Any,
    work: int | None,
    processes: int | None,
    lang: str,
    remarks: bool,
) -> Results:
    singly = Singly(program, want, lang if remarks else None, work)
    columns = Columns(table, singly.question.reader)
    results = Results(singly.question.wanted, columns.length, lang, remarks)
    for row, given in enumerate(columns.rows(range(columns.length))):
        results.enter(row, singly.answer(given))
    return results
