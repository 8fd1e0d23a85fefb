"""A bracketed root and a bounded minimum. They are ours because importing SciPy costs more than most searches."""

import math
from collections.abc import Callable
from itertools import product

from normtrace import limits

Point = tuple[float, ...]
_VALLEYS = 3


def find_root(goal: Callable[[float], float], a: float, b: float, at_a: float, at_b: float) -> tuple[float, float]:
    """Chandrupatla's method between ends of opposite sign. Gives the root, and the goal's value there."""
    share, floor = 0.5, abs(b - a) * 1e-16
    for _ in range(limits.ROOT_ITERATIONS):
        x = a + share * (b - a)
        at_x = goal(x)
        if (at_x > 0) == (at_a > 0):
            c, at_c = a, at_a
        else:
            c, at_c, b, at_b = b, at_b, a, at_a
        a, at_a = x, at_x
        least = (1e-14 * abs(x) + floor) / abs(b - a) if a != b else 1.0
        if at_x == 0 or least > 0.5:
            break
        along, rise = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b)
        share = 0.5
        if rise**2 < along and (1 - rise) ** 2 < 1 - along:
            share = at_a / (at_b - at_a) * at_c / (at_b - at_c)
            share += (c - a) / (b - a) * at_a / (at_c - at_a) * at_b / (at_c - at_b)
        share = min(max(share, least), 1 - least)
    return (a, at_a) if abs(at_a) <= abs(at_b) else (b, at_b)


def find_minimum(goal: Callable[[Point], float], points: list[int]) -> tuple[Point, float]:
    """Over the unit cube: a grid, then simplex descents from its lowest valleys. Infinity marks a skipped point."""
    known: dict[Point, float] = {}

    def at(point: Point) -> float:
        if point not in known:
            known[point] = goal(point)
        return known[point]

    spacing = [1 / (count - 1) for count in points]
    cells = {
        cell: tuple(n / (count - 1) for n, count in zip(cell, points, strict=True))
        for cell in product(*map(range, points))
    }
    heights = {cell: at(point) for cell, point in cells.items()}

    def is_valley(cell: tuple[int, ...]) -> bool:
        sides = ((*cell[:axis], cell[axis] + step, *cell[axis + 1 :]) for axis in range(len(cell)) for step in (-1, 1))
        return heights[cell] < math.inf and all(heights[cell] <= heights.get(side, math.inf) for side in sides)

    valleys = sorted(filter(is_valley, cells), key=heights.__getitem__)[:_VALLEYS]
    if not valleys:
        return (), math.inf
    best = min((_descend(at, cells[cell], [gap / 2 for gap in spacing], 3e-3) for cell in valleys), key=at)
    # A simplex can flatten against a wall or a crease; a fresh one gets past.
    for _ in range(4):
        before, best = best, _descend(at, best, [gap / 4 for gap in spacing], 1e-8 if len(points) == 1 else 1e-4)
        if at(before) - at(best) <= 1e-4 * abs(at(best)):
            break
    return best, at(best)


def _descend(at: Callable[[Point], float], start: Point, sizes: list[float], precision: float) -> Point:
    """Nelder and Mead's method, kept inside the cube."""

    def toward(origin: Point, target: Point, share: float) -> Point:
        return tuple(min(max(a + share * (b - a), 0.0), 1.0) for a, b in zip(origin, target, strict=True))

    simplex = [start]
    for axis, size in enumerate(sizes):
        moved = start[axis] + size if start[axis] + size <= 1 else start[axis] - size
        simplex.append((*start[:axis], moved, *start[axis + 1 :]))
    for _ in range(100 * len(start)):
        simplex.sort(key=at)
        best, worst = simplex[0], simplex[-1]
        if max(math.dist(best, other) for other in simplex) <= precision:
            break
        centre = tuple(sum(axis) / len(start) for axis in zip(*simplex[:-1], strict=True))
        mirrored = toward(centre, worst, -1)
        if at(mirrored) < at(best):
            simplex[-1] = min(mirrored, toward(centre, worst, -2), key=at)
        elif at(mirrored) < at(simplex[-2]) and mirrored not in simplex:
            simplex[-1] = mirrored
        else:
            outside = at(mirrored) < at(worst) and mirrored not in simplex
            nearer = toward(centre, mirrored if outside else worst, 0.5)
            if at(nearer) < at(worst):
                simplex[-1] = nearer
            else:
                simplex = [toward(best, other, 0.5) for other in simplex]
    return min(simplex, key=at)
