"""A picture as SVG."""

from html import escape
from typing import Any

from normtrace.report.pictures.canvas import FONT_SIZE, SUBSCRIPT, Label, Path
from normtrace.report.pictures.scene import WIDTH, canvas_of

_FONTS = "Cambria, 'Libertinus Serif', 'Times New Roman', 'Liberation Serif', serif"
_ON_SCREEN = 1.6  # pixels a point


def svg(picture: dict[str, Any], lang: str) -> str:
    """Always as wide as the page, so that type is of one size in every picture."""
    canvas = canvas_of(picture, lang)
    width = max(canvas.width, WIDTH)
    box = f"{(canvas.width - width) / 2:.1f} 0 {width:.1f} {canvas.height:.1f}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}" width="{width * _ON_SCREEN:.0f}" '
        f'height="{canvas.height * _ON_SCREEN:.0f}" role="img" font-family="{_FONTS}" font-size="{FONT_SIZE}" '
        f'stroke-linejoin="round"><title>{escape(picture["title"])}</title>'
        f'<rect x="{(canvas.width - width) / 2:.1f}" width="100%" height="100%" fill="#fff"/>'
        f"{''.join(map(_path, canvas.paths))}{''.join(map(_label, canvas.labels))}</svg>"
    )


def _path(path: Path) -> str:
    pen = path.pen
    way = "".join("M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in stroke) + "Z" * path.closed for stroke in path.strokes)
    fill, stroke = (f"#{colour}" if colour else "none" for colour in (pen.fill, pen.stroke))
    dashes = ' stroke-dasharray="4 2.5"' * pen.dashed
    return f'<path d="{way}" fill="{fill}" stroke="{stroke}" stroke-width="{pen.width}"{dashes}/>'


def _label(label: Label) -> str:
    x = label.left + label.width * {"start": 0, "middle": 0.5, "end": 1}[label.align]
    spans, level = [], 0
    for part in label.letters:
        looks = ' font-style="italic"' * part.italic + f' font-size="{FONT_SIZE * SUBSCRIPT}"' * part.lowered
        spans.append(f'<tspan dy="{2 * part.lowered - level}"{looks}>{escape(part.text)}</tspan>')
        level = 2 * part.lowered
    place = f'x="{x:.1f}" y="{label.top + 0.9 * FONT_SIZE:.1f}" text-anchor="{label.align}"'
    return f'<text {place} xml:space="preserve">{"".join(spans)}</text>'
