"""Reads a stretch of a column into the values of its node."""

from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from normtrace import limits
from normtrace.batch.arrays.ranges import admitted
from normtrace.batch.arrays.rows import Values, blank
from normtrace.batch.arrays.texts import ABSENT, FIRST, REFUSED, Coder, Vocabulary
from normtrace.batch.arrays.wiring import bare_unit
from normtrace.batch.columns import Coded, Column, Constant
from normtrace.errors import NormtraceError
from normtrace.run.given import Slot
from normtrace.run.program import Program
from normtrace.typed.numbers import read_quantity

_NUMBERS = frozenset({float, int, np.float64, np.int64})
_TRUE = FIRST + 1


class Given(NamedTuple):
    values: Values
    present: Values
    sound: Values  # false where a single call must read the cell


class ColumnReader:
    def __init__(self, program: Program, slot: Slot, column: Column, vocabulary: Vocabulary) -> None:
        self.column, self.node, self.path = column, slot.node, slot.target.path
        self.kind, self.generic = slot.node.type.kind, slot.unit.generic
        self.unit = bare_unit(program, self.path)
        self.in_list = self.node.kind == "list" or any(isinstance(hop, int) for hop in slot.target.hops)
        self.read: Any = None if self.in_list else program.reader(self.node, self.unit)
        if self.kind == "text":
            self.coder = Coder(lambda cell: vocabulary.code(self.read(cell)))
        else:
            self.coder = Coder(lambda cell: FIRST + self.read(cell))
        self._distinct: Given | None = None

    def stretch(self, start: int, stop: int) -> Given:
        if isinstance(self.column, Constant):
            return Given(*(part[0] if np.ndim(part) else part for part in self._cells([self.column.value])))
        if isinstance(self.column, Coded):
            self._distinct = self._distinct or self._cells(self.column.values)
            places = self.column.places[start:stop].astype(np.intp, copy=False)
            return Given(*(part.take(places) if np.ndim(part) else part for part in self._distinct))
        cells = self.column[start:stop]
        if not isinstance(cells, np.ma.MaskedArray):
            return self._cells(cells)
        given, absent = self._cells(np.asarray(cells.data)), np.ma.getmaskarray(cells)
        return Given(given.values, ~absent & given.present, absent | given.sound)

    def _cells(self, cells: Any) -> Given:
        if self.in_list:
            present = np.array([cell is not None for cell in cells])
            return Given(blank(self.kind), present, ~present)
        if self.kind == "number":
            return self._numbers(cells)
        if self.kind == "boolean" and (cells.dtype == bool if isinstance(cells, np.ndarray) else _all(cells, {bool})):
            return Given(np.asarray(cells), np.True_, np.True_)
        codes = self.coder.many(cells)
        values = codes if self.kind == "text" else codes == _TRUE
        if codes.min() >= FIRST:
            return Given(values, np.True_, np.True_)
        return Given(values, codes != ABSENT, codes != REFUSED)

    def _numbers(self, cells: Any) -> Given:
        if isinstance(cells, np.ndarray):
            if cells.dtype.kind in "fiu":
                return self._bare(cells.astype(np.float64, copy=False))
            cells = cells.tolist()
        if _all(cells, _NUMBERS):
            with suppress(OverflowError):
                return self._bare(np.array(cells, np.float64))
        read = {text: self._number(text) for text in {cell for cell in cells if cell.__class__ is str}}
        values = np.array([read[cell] if cell.__class__ is str else self._number(cell) for cell in cells], np.float64)
        present = np.array([cell is not None for cell in cells])
        return Given(values, present, ~(present & np.isnan(values)))

    def _bare(self, numbers: Values) -> Given:
        values, sound = admitted(
            numbers if self.unit.factor == 1 else numbers * self.unit.factor, self.node.domain, self.unit
        )
        if not -limits.MAGNITUDE <= numbers.min() <= numbers.max() <= limits.MAGNITUDE:
            sound = sound & (np.abs(numbers) <= limits.MAGNITUDE)
        return Given(values, np.True_, sound)

    def _number(self, cell: Any) -> float:
        try:
            if cell is None or (self.generic and read_quantity(cell)[1]):  # it would fix what `any` stands for
                return np.nan
            return float(self.read(cell))
        except NormtraceError:
            return np.nan


def _all(cells: list[Any], types: Any) -> bool:
    return bool(set(map(type, cells)) <= types)
