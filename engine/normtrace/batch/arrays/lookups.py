"""One column of a table, looked up for many rows."""

from collections.abc import Callable
from typing import Any

import numpy as np

from normtrace.batch.arrays.grid import Grid
from normtrace.batch.arrays.rows import DTYPES, Values, varies
from normtrace.batch.arrays.texts import FIRST, Vocabulary
from normtrace.errors import NormtraceError
from normtrace.run.keys import settle
from normtrace.run.tables import Lookup

_NO_PART, _UNMET = -1, -2
Telling = Callable[[Values], None] | None


class ColumnLookup:
    def __init__(self, lookup: Lookup, grid: Grid, column: int, vocabulary: Vocabulary) -> None:
        self.lookup, self.grid, self.vocabulary = lookup, grid, vocabulary
        self.kind = lookup.table.columns[column].type
        cells = [entry.cells[column] for entry in grid.entries]
        if self.kind == "text":
            cells = [None if cell is None else vocabulary.code(cell) for cell in cells]
        self.cells = np.array(cells, np.float64)  # a dash is NaN
        notes: dict[Any, int] = {(): 0}
        remarks = ((entry.remarks or {}).get(column, ()) for entry in grid.entries)
        doubts = (tuple(str(remark.note) for remark in own if remark.evidence == "unverified") for own in remarks)
        self.doubts = np.array([notes.setdefault(doubt, len(notes)) for doubt in doubts])
        self._settled: dict[tuple[Any, ...], int] = {}
        self._by_code: dict[tuple[Any, ...], Values] = {}

    def values(self, args: list[Values], tell: Telling) -> tuple[Values, Values]:
        """And which of them the table gives. `tell` is shown a number for each unverified note that is met."""
        parts, keyed = self._parts([args[place] for place in self.grid.keys]), np.True_
        if np.min(parts) < 0:
            parts, keyed = np.maximum(parts, 0), parts >= 0
        values = self._descend(0, parts, args, tell if self.doubts.any() else None)
        found = values == values if keyed is np.True_ else (values == values) & keyed
        return values if self.kind == "number" else np.where(found, values, 0).astype(DTYPES[self.kind])[()], found

    def _descend(self, depth: int, parts: Values, args: list[Values], tell: Telling) -> Values:
        if depth == len(self.grid.layers):
            if tell:
                tell(self.doubts.take(parts))
            return self.cells.take(parts)
        layer = self.grid.layers[depth]
        parts, share, covered = layer.span(parts, args[layer.place])
        values = self._descend(depth + 1, parts, args, tell)
        if np.any(between := share > 0):
            high = self._descend(depth + 1, parts + between, args, tell)
            if self.kind == "number":
                high -= values
                high *= share
                high += values
                values = high
            else:
                covered = covered & (values == high)
        return values if np.all(covered) else np.where(covered, values, np.nan)[()]

    def _parts(self, keys: list[Values]) -> Values:
        """The part of the table that each row's keys name. Each distinct set of keys is settled once."""
        varying = [number for number, key in enumerate(keys) if varies(key)]
        if not varying:
            return np.intp(self._part(tuple(keys)))
        if len(varying) == 1 and keys[varying[0]].dtype == np.intp:
            return self._parts_by_code(keys, varying[0])
        sets: Values = 0
        for number in varying:
            distinct, places = np.unique(keys[number], return_inverse=True)
            _, first, sets = np.unique(sets * len(distinct) + places, return_index=True, return_inverse=True)
        parts = [self._part(tuple(key[row] if varies(key) else key for key in keys)) for row in first]
        return np.array(parts, np.intp).take(sets)

    def _parts_by_code(self, keys: list[Values], varying: int) -> Values:
        before, codes, after = tuple(keys[:varying]), keys[varying], tuple(keys[varying + 1 :])
        known = self._by_code.get((before, after), np.empty(0, np.intp))
        if more := len(self.vocabulary.texts) - len(known):
            known = self._by_code[before, after] = np.append(known, np.full(more, _UNMET))
        if (parts := known.take(codes)).min() == _UNMET:
            for code in np.flatnonzero(np.bincount(codes[parts == _UNMET])).tolist():
                known[code] = self._part((*before, code, *after))
            parts = known.take(codes)
        return parts

    def _part(self, keys: tuple[Any, ...]) -> int:
        if keys not in self._settled:
            self._settled[keys] = self._settle(keys) if keys else 0
        return self._settled[keys]

    def _settle(self, keys: tuple[Any, ...]) -> int:
        table = self.lookup.table
        args: list[Any] = [None] * len(table.axes)
        for place, key in zip(self.grid.keys, keys, strict=True):
            kind = table.axes[place].type
            if key < FIRST if kind == "text" else key != key:  # a row that has no answer anyway
                return _NO_PART
            args[place] = (
                self.vocabulary.texts[key] if kind == "text" else float(key) if kind == "number" else bool(key)
            )
        try:
            return self.grid.part_of[settle(table, self.lookup.keys, tuple(args))]
        except NormtraceError:
            return _NO_PART
