"""The wanted results of a batch, a chunk at a time."""

from contextlib import suppress
from functools import cache, partial, reduce
from operator import or_
from typing import Any

import numpy as np

from normtrace.batch.arrays.chunk import Chunk, NothingLeft, Option
from normtrace.batch.arrays.given import ColumnReader, Given
from normtrace.batch.arrays.lookups import ColumnLookup
from normtrace.batch.arrays.nodes import Nodes
from normtrace.batch.arrays.routes import part_by_remarks
from normtrace.batch.arrays.rows import Rows, Values, blank, varies
from normtrace.batch.arrays.texts import Vocabulary
from normtrace.batch.arrays.tolerance import rounded
from normtrace.batch.arrays.wiring import bare_unit, holders, wiring_of
from normtrace.batch.columns import Columns
from normtrace.run.question import Question, Wanted

CHUNK_ROWS = 49_152  # long enough to hide Python's overhead, short enough to stay in a processor's cache


class Answers:
    def __init__(self, question: Question, columns: Columns, with_routes: bool) -> None:
        self.program, self.wanted, self.with_routes = question.program, question.wanted, with_routes
        self.vocabulary = Vocabulary()
        self.readers = [
            ColumnReader(self.program, question.reader.slot(name), column, self.vocabulary)
            for name, column in columns.by_name.items()
        ]
        self._lookup = cache(partial(_lookup, self.program, self.vocabulary))

    def fill(self, results: dict[str, Any], start: int, stop: int) -> Chunk:
        """What it writes for the rows that the chunk has `left` means nothing."""
        chunk = Chunk(stop - start, self.with_routes)
        with np.errstate(all="ignore"), suppress(NothingLeft):
            nodes = Nodes(self.program, chunk, self._given(chunk, start, stop), self.vocabulary, self._lookup)
            try:
                for wanted in self.wanted:
                    self._write(nodes, wanted, results[wanted.name][start:stop])
                _enforce(nodes)
                if self.with_routes:
                    part_by_remarks(nodes)
            except RecursionError:  # a single call goes less deep, or else says why
                chunk.leave(None)
        return chunk

    def _given(self, chunk: Chunk, start: int, stop: int) -> dict[str, Given]:
        given: dict[str, Given] = {}
        for reader in self.readers:
            own = reader.stretch(start, stop)
            chunk.demand(own.sound, None)
            chunk.tell_apart(own.present, None)
            if given.setdefault(reader.path, own) is not own:  # a second name for one node
                chunk.demand(np.logical_not(own.present), None)
        return given

    def _write(self, nodes: Nodes, wanted: Wanted, out: Any) -> None:
        path = wanted.target.path
        if any(isinstance(hop, int) for hop in wanted.target.hops):
            nodes.chunk.leave(None)
        applicable = np.ones(len(out), np.bool_)

        def skip(rows: Rows) -> Values:
            applicable[slice(None) if rows is None else rows] = False
            return blank(nodes.kind(path))

        def entered_and_inapplicable(hop: str, rows: Rows) -> Values:
            nodes.enter("", hop, rows)
            return nodes.inapplicable(hop, rows)

        hops = [*holders(path), path] if wanted.optional else []
        options: list[Option] = [(partial(entered_and_inapplicable, hop), skip) for hop in hops]
        values = nodes.chunk.choose([*options, (None, partial(nodes.reach, "", path))], None, nodes.kind(path))
        if nodes.kind(path) == "number":
            factor = bare_unit(self.program, path).factor
            out[:] = rounded(values if factor == 1 else values / factor)
            return
        meanings = self.vocabulary.texts if nodes.kind(path) == "text" else [False, True]
        out[:] = np.array(meanings, object).take(np.asarray(values, np.intp))
        out[~applicable] = None


def _lookup(program: Any, vocabulary: Vocabulary, table: str, column: int) -> ColumnLookup:
    return ColumnLookup(program.tables[table], wiring_of(program).grid(table), column, vocabulary)


def _enforce(nodes: Nodes) -> None:
    """Each require, for the rows in which a trigger took part. Evaluating one may bring more into force."""
    done, settled = nodes.chunk.done, False
    enforced: dict[str, Values] = {}
    while not settled:
        settled = True
        for path, triggers in nodes.wiring.requires.items():
            if took_part := [done[trigger] for trigger in triggers if trigger in done]:
                in_force = reduce(or_, took_part, np.False_)
                if np.any(due := in_force & ~enforced.get(path, np.False_)):
                    enforced[path], settled = in_force, False
                    nodes.value(path, np.flatnonzero(due) if varies(due) and not due.all() else None)
