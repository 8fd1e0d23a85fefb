"""A batch's rows in, and its rows out."""

from typing import Any

import normtrace
from normtrace.api import wanted_names
from normtrace.errors import NormtraceError, quoted
from normtrace.run.given import declared_unit
from normtrace.run.question import Question
from normtrace.typed.dates import read_date
from normtrace.web.api.shapes import Batch
from normtrace.web.limits import exceeded
from normtrace.web.shelf import Shelf

_NODE_WORK = 5  # the engine counts only items and trials, which a row may have none of
_NAMES = 200  # each becomes a column of every row


def answer_rows(batch: Batch, shelf: Shelf, lang: str) -> dict[str, Any]:
    date = read_date(batch.date)
    program = shelf.program(batch.calc, date)
    work = _work_left(batch, len(program.plan.nodes), shelf)
    cases = _cases(batch)
    compiled = normtrace.compile(batch.calc, batch.want, date, shelf.added)
    results = compiled.batch(cases, work=work, lang=lang, remarks=True)
    assert results.remarks is not None
    rows = []
    for number, (sent, found, remarks) in enumerate(zip(batch.rows, results.rows(), results.remarks, strict=True)):
        refusal = results.refusals.get(number)
        about = {
            "error": found["error"],
            "error_code": refusal.code if refusal else None,
            "failed": remarks.failed,
            "warnings": [{"code": code, "message": message} for code, message in remarks.warnings],
            "defaults": remarks.defaults,
        }
        rows.append((found | sent if refusal else sent | found) | about)
    wanted = Question(program, wanted_names(batch.want)).wanted
    return {
        "calc": program.plan.calc,
        "date": date,
        "rules_hash": program.plan.rules_hash,
        "ok": not any(row["error"] or row["failed"] for row in rows),
        "units": {name: declared_unit(program, target.path).text for name, target, _ in wanted},
        "rows": rows,
    }


def _work_left(batch: Batch, nodes: int, shelf: Shelf) -> int:
    count, limits = len(batch.rows), shelf.limits
    row_work = _NODE_WORK * (nodes + _size(batch.given))
    if count > (most := min(limits.rows, limits.work // row_work)):
        raise exceeded(
            "rows",
            f"{count} rows are over the limit of {most} for this calculation; send them in several requests",
            f"рядків {count}, а межа для цього розрахунку — {most}; надішліть їх кількома запитами",
        )
    return limits.work - count * row_work


def _size(value: Any) -> int:
    """Of what the rows share, which each of them reads again."""
    if isinstance(value, dict | list):
        return sum(map(_size, value.values() if isinstance(value, dict) else value), 1)
    return 1 + len(value) // 10 if isinstance(value, str) else 1


def _cases(batch: Batch) -> list[dict[str, Any]]:
    shared = {name: value for name, value in (batch.given or {}).items() if value is not None}
    names = dict.fromkeys(name for row in batch.rows for name in row)
    if len(names) > _NAMES:
        en, uk = f"the rows have over {_NAMES} names; move what they share to `given`", f"у рядках понад {_NAMES} назв"
        raise NormtraceError("bad_value", en, uk)
    if twice := next((name for name in names if name in shared), None):
        raise NormtraceError(
            "ambiguous",
            f"{quoted(twice)} is both in `given` and in a row; keep one",
            f"{quoted(twice)} задано і в `given`, і в рядку; залиште одне",
        )
    return [shared | row for row in batch.rows]
