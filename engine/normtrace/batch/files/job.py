"""`normtrace batch`: a file's rows go through the calculation a portion at a time."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from itertools import chain, count, islice
from typing import IO, Any, NamedTuple

from normtrace.batch.files.destination import ending_of
from normtrace.batch.files.layout import Layout
from normtrace.batch.files.progress import progress
from normtrace.batch.files.shape import misshapen
from normtrace.batch.files.source import open_table
from normtrace.batch.files.summary import Summary
from normtrace.batch.files.table import NoHeader, Row, Table
from normtrace.batch.files.writers import CsvWriter, JsonWriter, Writer, XlsxWriter
from normtrace.batch.job import Job
from normtrace.batch.results import ERROR, Batch
from normtrace.run.given import declared_unit
from normtrace.run.program import Program
from normtrace.run.question import Question
from normtrace.whole_file import whole_file

PORTION_ROWS = 10_000


class FileJob(NamedTuple):
    """The command's help explains the settings."""

    program: Program
    want: list[str] | None
    given: dict[str, Any]
    renamed: Sequence[str]
    kept: Sequence[str]
    sheet: str | None
    encoding: str | None
    with_warnings: bool
    processes: int | None
    lang: str

    def run(self, source: str, output: str | None, as_json: bool) -> Summary:
        ending = ending_of(output, source, as_json)
        layout = Layout(Question(self.program, self.want), self.given, self.renamed, self.kept)
        summary = Summary(self.program.plan.calc, self.lang)
        try:
            with open_table(source, self.sheet, self.encoding, layout.score) as table, whole_file(output) as file:
                layout.settle(table.header)
                header = self._header(table, layout, summary, unique=ending == ".json")
                writer = _writer(file, ending, header, table, layout, on_screen=output is None)
                with closing(writer), progress(self.program.plan.calc, table.length) as advance:
                    for rows in _portions(table.rows, layout):
                        batch = self._answer(rows, table, layout, advance)
                        summary.add(batch, [row.line for row in rows])
                        writer.write(self._output_rows(rows, len(table.header), batch))
                    writer.finish()
        except NoHeader as fault:
            raise layout.no_header(source, fault) from None
        return summary

    def _answer(self, rows: list[Row], table: Table, layout: Layout, advance: Callable[[int], None]) -> Batch:
        faults = misshapen(rows, table, layout.inputs)
        columns = {own.name: own.values([row.cells[own.place] for row in rows]) for own in layout.inputs}
        job = Job(self.program, self.want, None, self.processes, self.lang, remarks=True)
        batch = job.run(columns | self.given, advance)
        for place, fault in faults.items():
            batch.enter(place, fault)
        return batch

    def _output_rows(self, rows: list[Row], width: int, batch: Batch) -> Iterator[list[Any]]:
        added = [batch.cells(name) for name in batch]
        if self.with_warnings:
            prefix = f"{self.program.plan.calc}."
            told = (
                [
                    *dict.fromkeys(code for code, _ in own.warnings),
                    *(f"failed:{c.removeprefix(prefix)}" for c in own.failed),
                ]
                for own in batch.remarks or ()
            )
            added.append([" ".join(words) or None for words in told])
        return ([*row.cells[:width], *cells] for row, cells in zip(rows, zip(*added, strict=True), strict=True))

    def _header(self, table: Table, layout: Layout, summary: Summary, unique: bool) -> list[str]:
        """A result keeps its name, so that whoever reads `S_m` never gets an earlier run's."""
        wanted = layout.question.wanted
        added = [*(own.name for own in wanted), ERROR, *(["warnings"] if self.with_warnings else [])]
        header: list[str] = []
        for place, title in enumerate(table.header, 1):
            title = title.strip() if unique else title
            if title.strip() in added or (unique and (title in header or not title.strip())):
                stem = (
                    f"column_{place}"
                    if not title.strip()
                    else f"{title.strip()}_old"
                    if title.strip() in added
                    else title
                )
                names = chain([stem], (f"{stem}_{number}" for number in count(2)))
                title = next(name for name in names if name not in (*table.header, *header, *added))
            header.append(title)
        read = {own.place: own for own in layout.inputs}
        titles = [title.strip() for title in table.header]
        units = ((own.name, declared_unit(self.program, own.target.path).text) for own in wanted)
        summary.facts = {
            "encoding": [table.guessed_encoding] if table.guessed_encoding else [],
            "read": [titles[p] if titles[p] == own.name else f"{titles[p]} → {own.name}" for p, own in read.items()],
            "given": [own.name for own in layout.inputs if not own.slot.node.is_input],
            "carried": [title for place, title in enumerate(titles) if title and place not in read],
            "hints": [f"{title} → {name}?" for title, name in layout.hints],
            "renamed": [
                f"{old} → {new}" for old, new in zip(titles, header, strict=True) if old and old != new.strip()
            ],
            "results": [f"{name} [{unit}]" if unit else name for name, unit in units],
        }
        return header + added


def _portions(rows: Iterator[Row], layout: Layout) -> Iterator[list[Row]]:
    first = [row for row in islice(rows, 1) if not layout.units_row(row)]
    rows = chain(first, rows)
    while portion := list(islice(rows, PORTION_ROWS)):
        yield portion


def _writer(file: IO[bytes], ending: str, header: list[str], table: Table, layout: Layout, on_screen: bool) -> Writer:
    numeric = [own.place for own in layout.inputs if own.slot.node.type.kind == "number"]
    screen = (sys.stdout.encoding or "utf-8").lower().replace("-", "") if on_screen else "utf8"
    if ending == ".json":
        return JsonWriter(file, header, numeric, ascii_only=screen != "utf8")
    if ending == ".xlsx":
        return XlsxWriter(file, header, numeric)
    style = table.style
    if ending == ".tsv" or style.delimiter not in ",;":
        style = style._replace(delimiter="\t" if ending == ".tsv" else ";" if style.decimal == "," else ",")
    return CsvWriter(file, header, style._replace(encoding="utf-8") if on_screen else style)
