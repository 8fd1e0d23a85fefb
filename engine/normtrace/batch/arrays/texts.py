"""Texts as small whole numbers, so that arrays compare them and tables look them up at the speed of numbers."""

from collections.abc import Callable
from contextlib import suppress
from operator import itemgetter
from typing import Any

import numpy as np

from normtrace.batch.arrays.rows import Values
from normtrace.errors import NormtraceError

REFUSED, ABSENT, FIRST = range(3)  # the codes of cells that hold no value, and the first of those that do
_HASH_BITS = 16
_WIDEST_HASHED = 64


class Vocabulary:
    def __init__(self) -> None:
        self.texts: list[str] = [""] * FIRST
        self._codes: dict[str, int] = {}

    def code(self, text: str) -> int:
        if text not in self._codes:
            self._codes[text] = len(self.texts)
            self.texts.append(text)
        return self._codes[text]


class Coder:
    """Reads the cells of one column into codes, each distinct text once."""

    def __init__(self, read: Callable[[Any], int]) -> None:
        self.read = read
        self.known: dict[str | None, int] = {None: ABSENT}
        self.highest = ABSENT
        self._hashed: _Hashed | None = None

    def one(self, cell: Any) -> int:
        is_text = cell.__class__ is str or cell.__class__ is np.str_  # True would pass for 1 as a key
        if (is_text or cell is None) and cell in self.known:
            return self.known[cell]
        try:
            code = self.read(cell)
        except NormtraceError:
            code = REFUSED
        if is_text:
            self.known[cell], self.highest = code, max(code, self.highest)
        return code

    def many(self, cells: Any) -> Values:
        if not isinstance(cells, np.ndarray):
            return self._listed(cells)
        if cells.dtype.kind == "U" and 0 < cells.itemsize <= 4 * _WIDEST_HASHED:
            self._hashed = self._hashed or _Hashed(cells.dtype, self._listed)
            return self._hashed.codes(np.ascontiguousarray(cells))
        return self._listed(cells.tolist())

    def _listed(self, cells: list[Any]) -> Values:
        if len(cells) > 1:
            with suppress(KeyError, TypeError):  # a cell that is not a text
                try:
                    codes = itemgetter(*cells)(self.known)
                except KeyError:
                    for cell in dict.fromkeys(cells):
                        self.one(cell)
                    codes = itemgetter(*cells)(self.known)
                # Much the quickest way from Python's integers to an array.
                return np.asarray(bytearray(codes) if self.highest < 256 else codes).astype(np.intp)
        return np.array([self.one(cell) for cell in cells], np.intp)


class _Hashed:
    """Codes for an array of fixed-width strings, without making a Python string of each.

    A hash only proposes a known text; the letters are then compared.
    """

    def __init__(self, dtype: Any, listed: Callable[[list[Any]], Values]) -> None:
        self.listed, self.width = listed, dtype.itemsize // 4
        self.weights = np.array([pow(0x9E3779B1, n + 1, 1 << 32) for n in range(self.width)], np.uint32)
        self.proposed = np.zeros(1 << _HASH_BITS, np.intp)
        self.letters = np.full((1, self.width), 0xFFFFFFFF, np.uint32)  # the first is no text at all
        self.known_codes = np.zeros(1, np.intp)

    def codes(self, cells: Any) -> Values:
        letters = cells.view(np.uint32).reshape(len(cells), self.width)
        hashes = (np.einsum("ij,j", letters, self.weights) >> (32 - _HASH_BITS)).astype(np.intp)
        if not (proposed := self.proposed.take(hashes)).all():
            unmet = np.flatnonzero(proposed == 0)
            new, first = np.unique(hashes[unmet], return_index=True)
            self.proposed[new] = len(self.letters) + np.arange(len(new))
            self.letters = np.concatenate([self.letters, letters[unmet[first]]])
            self.known_codes = np.concatenate([self.known_codes, self.listed(cells[unmet[first]].tolist())])
            proposed = self.proposed.take(hashes)
        codes, same = self.known_codes.take(proposed), self.letters.take(proposed, axis=0) == letters
        if not same.all():
            others = np.unique(np.flatnonzero(~same) // self.width)
            codes[others] = self.listed(cells[others].tolist())
        return codes
