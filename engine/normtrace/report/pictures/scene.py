"""Lays a derivation's picture out on paper, at the greatest scale that fits the page with its labels."""

import math
from typing import Any

from normtrace.report.maths.numbers import value_text
from normtrace.report.maths.symbols import base_text, symbol_of
from normtrace.report.pictures import geometry
from normtrace.report.pictures.canvas import XY, Canvas, Letters, Pen, bounds
from normtrace.report.pictures.geometry import between, heading, moved
from normtrace.units import parse_unit

Shape = dict[str, Any]
WIDTH, _HEIGHT = 470.0, 260.0  # points; the height is of the shapes, without labels
_PENS = {
    "outline": Pen(width=1.3),
    "thin": Pen("555555", 0.4),
    "dashed": Pen("555555", 0.5, dashed=True),
    "accent": Pen("B3191F", 1.5),
    "solid": Pen(width=1, fill="C9CDD2"),
    "soil": Pen(None, 0, "F2E8D0"),
    "blank": Pen("FFFFFF", 0.5, "FFFFFF"),
}
_NEXT_SOIL = _PENS["soil"]._replace(fill="E6D8B8")
_DIAGRAM = Pen("15508F", 0.8, "E3EDF9")
_SIDES = {"above": (0, -1), "below": (0, 1), "left": (-1, 0), "right": (1, 0), "centre": (0, 0)}


def canvas_of(picture: dict[str, Any], lang: str) -> Canvas:
    scene = _Scene(picture, lang)
    (left, bottom), (right, top) = scene.extent()
    across, up = max(right - left, 1e-6), max(top - bottom, 1e-6)
    scale = min((WIDTH - 40) / across, _HEIGHT / up)
    for _ in range(4):
        canvas = scene.drawn(scale).trimmed()
        if canvas.width <= WIDTH:
            break
        scale *= max(0.7, 1 - (canvas.width - WIDTH + 5) / (across * scale))
    return canvas


class _Scene:
    def __init__(self, picture: dict[str, Any], lang: str) -> None:
        self.shapes, self.lang = picture["shapes"], lang
        self.window = bounds(picture["window"]) if "window" in picture else None
        self.greatest: dict[Any, float] = {}  # by dimension, in SI: diagrams of one dimension share a scale
        for shape in (shape for shape in self.shapes if "values" in shape):
            unit = parse_unit(shape["unit"])
            sizes = (abs(value) * unit.factor for value in shape["values"])
            self.greatest[unit.dimension] = max(self.greatest.get(unit.dimension, 0), *sizes)
        self.canvas, self.scale, self.soils = Canvas(), 1.0, 0

    def extent(self) -> tuple[XY, XY]:
        seen = (shape for shape in self.shapes if shape.get("style") != "blank")
        return bounds([point for shape in seen for stroke in self.outline(shape) for point in stroke])

    def drawn(self, scale: float) -> Canvas:
        self.canvas, self.scale, self.soils = Canvas(), scale, 0
        for shape in self.shapes:
            if strokes := [[self.paper(point) for point in stroke] for stroke in self.outline(shape) if stroke]:
                special = {"diagram": self.diagram, "dimension": self.dimension, "arrow": self.arrow}
                special.get(shape["kind"], self.figure)(shape, strokes)
        return self.canvas

    def paper(self, point: XY) -> XY:
        return point[0] * self.scale, -point[1] * self.scale

    def outline(self, shape: Shape) -> list[list[XY]]:
        """In metres, turned and cut to the window."""
        kind, points = shape["kind"], [(x, y) for x, y in shape["points"]]
        if kind == "rectangle":
            (x1, y1), (x2, y2) = points
            points = [(x1, y1), (x2, y1), (x2, y2), (x1, y2)]
        elif kind == "circle":
            points = geometry.arc(points[0], shape["radius"], shape.get("from", 0), shape.get("to", 360))
        points = [geometry.turned(point, shape.get("turn", 0)) for point in points]
        if kind == "diagram":
            return [self.ordinates(shape, points[0], points[1])] if math.dist(*points) > 1e-9 else []
        if self.window is None or kind in ("arrow", "dimension"):
            return [points]
        if kind == "at":
            return [points] if geometry.inside(points[0], self.window) else []
        return (
            [geometry.cut_polygon(points, self.window)] if _is_closed(shape) else geometry.cut_line(points, self.window)
        )

    def ordinates(self, shape: Shape, start: XY, end: XY, parts: int = 24) -> list[XY]:
        """The start of the base, the curve, and the end of the base."""
        unit, (dx, dy) = parse_unit(shape["unit"]), heading(start, end)
        size = shape["height"] * unit.factor / (self.greatest[unit.dimension] or 1)
        shares = (n / parts for n in range(parts + 1))
        return [
            start,
            *(moved(between(start, end, t), (-dy, dx), _value_at(shape["values"], t) * size) for t in shares),
            end,
        ]

    def figure(self, shape: Shape, strokes: list[list[XY]]) -> None:
        style, closed = shape.get("style", "outline"), _is_closed(shape)
        pen = _PENS.get(style, _PENS["outline"])
        if style == "soil":  # neighbouring layers differ in tint
            pen, self.soils = _NEXT_SOIL if self.soils % 2 else pen, self.soils + 1
        if style == "blank":  # it only covers, so it takes no room
            window = bounds([self.paper(corner) for corner in self.extent()])
            strokes = [geometry.cut_polygon(stroke, window) for stroke in strokes]
        self.canvas.draw(strokes, pen if closed else pen._replace(fill=None), closed)
        side = _SIDES.get(shape.get("side", "centre" if closed or shape["kind"] == "at" else "above"), (0, 0))
        low, high = bounds([point for stroke in strokes for point in stroke])
        at = tuple((low[n] + high[n] + side[n] * (high[n] - low[n])) / 2 for n in (0, 1))
        self.canvas.write(self.letters(shape), (at[0], at[1]), side)

    def arrow(self, shape: Shape, strokes: list[list[XY]]) -> None:
        tail, head = strokes[0]
        self.canvas.arrows([(tail, head)], _PENS.get(shape.get("style", "accent"), _PENS["accent"]), 8)
        self.canvas.write(self.letters(shape), tail, _SIDES.get(shape.get("side", ""), heading(head, tail)))

    def dimension(self, shape: Shape, strokes: list[list[XY]]) -> None:
        """Its text stands to the left of the way from the first point to the second."""
        start, end = strokes[0]
        if (length := math.dist(*shape["points"])) < 1e-9:
            return
        dx, dy = heading(start, end)
        left, slant = (dy, -dx), (dx + dy, dy - dx)
        marks = [
            [moved(tip, way, -size), moved(tip, way, size)]
            for tip in (start, end)
            for way, size in ((left, 4), (slant, 2))
        ]
        self.canvas.draw([[start, end], *marks], Pen())
        measured = [] if "show" in shape else [{"symbol": None, "value": length, "unit": "m"}]
        self.canvas.write(self.letters({"show": measured} | shape), between(start, end, 0.5), left)

    def diagram(self, shape: Shape, strokes: list[list[XY]]) -> None:
        start, end = strokes[0][0], strokes[0][-1]
        self.canvas.draw(strokes, _DIAGRAM, closed=True)
        parts = min(max(round(math.dist(start, end) / (13 if shape.get("arrows") else 7)), 1), 200)
        ends = [(x / self.scale, -y / self.scale) for x, y in (start, end)]
        tips = [self.paper(point) for point in self.ordinates(shape, ends[0], ends[1], parts)[1:-1]]
        rays = [(tip, between(start, end, n / parts)) for n, tip in enumerate(tips)]
        if shape.get("arrows"):
            self.canvas.arrows(rays, _DIAGRAM._replace(width=0.5), 4.5)
        else:
            self.canvas.draw([list(ray) for ray in rays], Pen(_DIAGRAM.stroke, 0.3))
        values, curve = shape["values"], strokes[0][1:-1]
        dx, dy = heading(start, end)

        def write(letters: list[Letters], share: float, dispensable: bool) -> None:
            way = -1 if _value_at(values, share) < 0 else 1
            self.canvas.write(letters, curve[round(share * (len(curve) - 1))], (dy * way, -dx * way), dispensable)

        shares = [0.5] if len(set(values)) == 1 else [n / (len(values) - 1) for n in range(len(values))]
        if "show" in shape or len(shares) == 1:
            own = {"show": [{"symbol": None, "value": values[0], "unit": shape["unit"]}]} | shape
            write(self.letters(own), max(shares, key=lambda share: abs(_value_at(values, share))), False)
            return
        for share, value in zip(shares, values, strict=True):
            write([Letters(value_text(value, shape["unit"], self.lang))] if value else [], share, True)
        self.canvas.write(self.letters(shape), start, (-dx, -dy))

    def letters(self, shape: Shape) -> list[Letters]:
        letters = [Letters(shape["label"])] if shape.get("label") else []
        for place, shown in enumerate(shape.get("show", ())):
            letters += [Letters("; " if place else " ")] if letters else []
            if shown["symbol"]:
                name = symbol_of(shown["symbol"])
                letters += [
                    Letters(base_text(name), name.italic),
                    Letters(name.subscript, lowered=True),
                    Letters(" = "),
                ]
            letters.append(Letters(value_text(shown["value"], shown["unit"], self.lang)))
        return [part for part in letters if part.text]


def _is_closed(shape: Shape) -> bool:
    return shape["kind"] in ("polygon", "rectangle") or (shape["kind"] == "circle" and "from" not in shape)


def _value_at(values: list[float], share: float) -> float:
    first, last = values[0], values[-1]
    bulge = values[1] - (first + last) / 2 if len(values) == 3 else 0
    return first + (last - first) * share + 4 * bulge * share * (1 - share)
