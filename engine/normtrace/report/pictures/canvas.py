"""A picture on paper: paths and labels in points, with y down. Every format draws these two things only."""

import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from normtrace.report.maths.wrapping import text_width

XY = tuple[float, float]
FONT_SIZE, SUBSCRIPT = 9.0, 0.75
_GAP, _LINE = 3.0, 1.2 * FONT_SIZE
_TRIES = 5


class Pen(NamedTuple):
    stroke: str | None = "000000"
    width: float = 0.5
    fill: str | None = None
    dashed: bool = False


class Letters(NamedTuple):
    text: str
    italic: bool = False
    lowered: bool = False


@dataclass(frozen=True)
class Path:
    strokes: list[list[XY]]
    pen: Pen
    closed: bool = False


@dataclass(frozen=True)
class Label:
    letters: list[Letters]
    left: float
    top: float
    width: float
    align: str  # start, middle or end: where it stays if the type is narrower than estimated
    height: float = _LINE

    def overlaps(self, other: "Label") -> bool:
        apart = self.left + self.width <= other.left or other.left + other.width <= self.left
        return not apart and abs(self.top - other.top) < FONT_SIZE


@dataclass
class Canvas:
    paths: list[Path] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    width: float = 0
    height: float = 0

    def draw(self, strokes: list[list[XY]], pen: Pen, closed: bool = False) -> None:
        if strokes := [stroke for stroke in strokes if len(stroke) > 1]:
            self.paths.append(Path(strokes, pen, closed))

    def arrows(self, arrows: list[tuple[XY, XY]], pen: Pen, size: float = 6) -> None:
        heads, shafts = [], []
        for tail, head in arrows:
            if (length := math.dist(tail, head)) > 1:
                dx, dy = ((head[n] - tail[n]) / length * min(size, length) for n in (0, 1))
                x, y = head[0] - dx, head[1] - dy
                heads.append([head, (x - dy * 0.28, y + dx * 0.28), (x + dy * 0.28, y - dx * 0.28)])
                shafts.append([tail, (x, y)])
        self.draw(shafts, pen._replace(fill=None))
        self.draw(heads, Pen(None, 0, pen.stroke), closed=True)

    def write(self, letters: list[Letters], at: XY, towards: XY, dispensable: bool = False) -> None:
        """Beside a point, in a direction, or on it for (0, 0). One that would cover another moves or is left out."""
        if not letters:
            return
        width = FONT_SIZE * sum(text_width(part.text) * (SUBSCRIPT if part.lowered else 1) for part in letters)
        dx, dy = (0 if abs(part) < 0.4 else math.copysign(1, part) for part in towards)
        left, top = at[0] + dx * _GAP + (dx - 1) * width / 2, at[1] + dy * _GAP / 2 + (dy - 1) * _LINE / 2
        label = Label(letters, left, top, width, ("end", "middle", "start")[int(dx) + 1])
        for step in range(1 if dispensable else _TRIES):
            moved = replace(label, top=top + step * (dy or -1) * _LINE)
            if not any(moved.overlaps(other) for other in self.labels):
                self.labels.append(moved)
                return
        if not dispensable:
            self.labels.append(label)

    def trimmed(self, margin: float = 3) -> "Canvas":
        """Moved to the origin, and with its size."""
        points = [point for path in self.paths for stroke in path.strokes for point in stroke]
        points += [(one.left + n * one.width, one.top + n * one.height) for one in self.labels for n in (0, 1)]
        (left, top), (right, bottom) = bounds(points)
        left, top = left - margin, top - margin
        paths = [
            replace(p, strokes=[[(x - left, y - top) for x, y in stroke] for stroke in p.strokes]) for p in self.paths
        ]
        labels = [replace(label, left=label.left - left, top=label.top - top) for label in self.labels]
        return Canvas(paths, labels, right - left + margin, bottom - top + margin)


def bounds(points: list[XY]) -> tuple[XY, XY]:
    xs, ys = zip(*(points or [(0, 0)]), strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))
