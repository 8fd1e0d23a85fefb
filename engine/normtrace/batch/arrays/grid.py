"""A table laid out in arrays: a layer for each band or linear axis, as run/tables.py descends them."""

from typing import Any

import numpy as np

from normtrace.batch.arrays.rows import Values, varies
from normtrace.batch.arrays.tolerance import compare, edges
from normtrace.model import Axis, Entry, Table

_COUNTED = 40  # up to so many points, comparing with each is quicker than a binary search


class Scale:
    """The points or bands along an axis."""

    def __init__(self, axis: Axis, points: tuple[Any, ...]) -> None:
        self.axis, self.points = axis, points
        if axis.kind == "linear":
            self.starts = np.array(points, np.float64)
            self.lows, self.highs = np.array([edges(point) for point in points]).T.copy()
            self.widths = np.append(np.diff(self.starts), 1.0)

    def span(self, x: Values) -> tuple[Values, Values, Values]:
        """The place of the point at or before `x`, the share of the way to the next, and whether `x` is covered."""
        return self._band(x) if self.axis.kind == "band" else self._linear(x)

    def _band(self, x: Values) -> tuple[Values, Values, Values]:
        place = np.asarray(-1)
        for number, band in reversed(list(enumerate(self.points))):
            above = compare(x, ">=" if band.low_in else ">", band.low)
            place = np.where(above & compare(x, "<=" if band.high_in else "<", band.high), number, place)
        return np.maximum(place, 0), 0.0, place >= 0

    def _linear(self, x: Values) -> tuple[Values, Values, Values]:
        covered = (x >= (-np.inf if self.axis.clamp_below else self.lows[0])) & (
            x <= (np.inf if self.axis.clamp_above else self.highs[-1])
        )
        if varies(x) and len(self.points) <= _COUNTED:
            passed = np.zeros(len(x), np.uint8)
            for low in self.lows[1:]:
                passed += (x >= low).view(np.uint8)
            place: Values = passed.astype(np.intp)
        else:
            place = np.searchsorted(self.lows[1:], x, "right")
        share = x - self.starts.take(place)
        share /= self.widths.take(place)
        share *= (x > self.highs.take(place)) & (x < self.lows[-1])
        return place, share, covered


class Layer:
    """One axis of each part of the table that the earlier axes lead to. The parts' points may differ."""

    def __init__(self, table: Table, place: int, parts: list[list[Entry]]) -> None:
        self.place = place
        self.behind: list[list[Entry]] = []
        distinct: dict[tuple[Any, ...], int] = {}
        first, scale_of = [], []
        for part in parts:
            by_point = _grouped(part, (place,))
            points = tuple(point for (point,) in sorted(by_point))
            first.append(len(self.behind))
            scale_of.append(distinct.setdefault(points, len(distinct)))
            self.behind += [by_point[point,] for point in points]
        self.first, self.scale_of = np.array(first, np.intp), np.array(scale_of, np.intp)
        self.scales = [Scale(table.axes[place], points) for points in distinct]

    def span(self, parts: Values, x: Values) -> tuple[Values, Values, Values]:
        """As Scale.span, with the part of the next layer in place of the point."""
        if len(self.scales) == 1 or not varies(parts):
            place, share, covered = self.scales[0 if varies(parts) else self.scale_of[parts]].span(x)
        else:
            place, share, covered = (np.zeros(len(parts), dtype) for dtype in (np.intp, np.float64, np.bool_))
            scale_of = self.scale_of.take(parts)
            for number in np.flatnonzero(np.bincount(scale_of)):
                own = np.flatnonzero(scale_of == number)
                place[own], share[own], covered[own] = self.scales[number].span(x.take(own) if varies(x) else x)
        return place if len(self.first) == 1 else place + self.first.take(parts), share, covered


class Grid:
    def __init__(self, table: Table) -> None:
        self.keys = tuple(place for place, axis in enumerate(table.axes) if axis.kind == "key")
        by_keys = _grouped(table.entries, self.keys)
        self.part_of = {point: number for number, point in enumerate(by_keys)}
        parts, self.layers = list(by_keys.values()), list[Layer]()
        for place in range(len(table.axes)):
            if place not in self.keys:
                self.layers.append(Layer(table, place, parts))
                parts = self.layers[-1].behind
        self.entries = [part[0] for part in parts]


def _grouped(entries: list[Entry], places: tuple[int, ...]) -> dict[tuple[Any, ...], list[Entry]]:
    groups: dict[tuple[Any, ...], list[Entry]] = {}
    for entry in entries:
        groups.setdefault(tuple(entry.point[place] for place in places), []).append(entry)
    return groups
