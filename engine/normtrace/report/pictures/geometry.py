"""Plane geometry for pictures, in the rules' own metres."""

import math
from itertools import pairwise

from normtrace.report.pictures.canvas import XY

Window = tuple[XY, XY]  # the least and the greatest corner


def between(start: XY, end: XY, share: float) -> XY:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def moved(point: XY, direction: XY, distance: float) -> XY:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def heading(start: XY, end: XY) -> XY:
    length = math.dist(start, end)
    return ((end[0] - start[0]) / length, (end[1] - start[1]) / length) if length else (1, 0)


def turned(point: XY, degrees: float) -> XY:
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def arc(centre: XY, radius: float, start: float, end: float) -> list[XY]:
    sweep = end - start if 0 <= end - start <= 360 else (end - start) % 360
    return [moved(centre, turned((1, 0), start + sweep * n / 72), radius) for n in range(73)]


def inside(point: XY, window: Window) -> bool:
    return all(window[0][n] - 1e-9 <= point[n] <= window[1][n] + 1e-9 for n in (0, 1))


def cut_polygon(points: list[XY], window: Window) -> list[XY]:
    for axis, side in ((0, 0), (0, 1), (1, 0), (1, 1)):
        edge, kept = window[side][axis], []
        for start, end in pairwise([*points, *points[:1]]):
            before, after = ((point[axis] - edge) * (-1 if side else 1) for point in (start, end))
            kept += [start] if before >= 0 else []
            kept += [between(start, end, before / (before - after))] if before * after < 0 else []
        points = kept
    return points


def cut_line(points: list[XY], window: Window) -> list[list[XY]]:
    strokes: list[list[XY]] = []
    for start, end in pairwise(points):
        low, high = 0.0, 1.0
        for axis in (0, 1):
            if run := end[axis] - start[axis]:
                first, last = sorted((corner[axis] - start[axis]) / run for corner in window)
                low, high = max(low, first), min(high, last)
            elif not window[0][axis] <= start[axis] <= window[1][axis]:
                high = -1
        if low < high:
            enters, leaves = between(start, end, low), between(start, end, high)
            if strokes and math.dist(strokes[-1][-1], enters) < 1e-9:
                strokes[-1].append(leaves)
            else:
                strokes.append([enters, leaves])
    return strokes
