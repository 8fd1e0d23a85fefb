"""A picture as a group of Word's own shapes, which stays sharp in print and can be edited."""

from collections.abc import Iterator
from html import escape
from typing import Any

from normtrace.report.pictures.canvas import FONT_SIZE, Label, Path, bounds
from normtrace.report.pictures.scene import WIDTH, canvas_of

_GROUP = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup"
_SHAPE = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
_ALIGNS = {"start": "left", "middle": "center", "end": "right"}


def drawingml(picture: dict[str, Any], lang: str, ids: Iterator[int]) -> str:
    """A run. `ids` gives numbers that are unique in the document."""
    canvas = canvas_of(picture, lang)
    fit, title = min(1, WIDTH / canvas.width), escape(picture["title"])
    shown, whole = _size(canvas.width * fit, canvas.height * fit), _size(canvas.width, canvas.height)
    number = next(ids)
    shapes = [_path(path, next(ids)) for path in canvas.paths] + [_label(label, next(ids)) for label in canvas.labels]
    return (
        f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {shown}/>'
        f'<wp:docPr id="{number}" name="Picture {number}" descr="{title}"/><a:graphic><a:graphicData uri="{_GROUP}">'
        f'<wpg:wgp xmlns:wpg="{_GROUP}" xmlns:wps="{_SHAPE}"><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm>'
        f'<a:off x="0" y="0"/><a:ext {shown}/><a:chOff x="0" y="0"/><a:chExt {whole}/></a:xfrm></wpg:grpSpPr>'
        f"{''.join(shapes)}</wpg:wgp></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )


def _emu(points: float) -> int:
    return round(points * 12700)


def _size(width: float, height: float) -> str:
    return f'cx="{_emu(width)}" cy="{_emu(height)}"'


def _frame(left: float, top: float, width: float, height: float) -> str:
    return f'<a:xfrm><a:off x="{_emu(left)}" y="{_emu(top)}"/><a:ext {_size(width, height)}/></a:xfrm>'


def _paint(colour: str | None) -> str:
    return f'<a:solidFill><a:srgbClr val="{colour}"/></a:solidFill>' if colour else "<a:noFill/>"


def _path(path: Path, number: int) -> str:
    (left, top), (right, bottom) = bounds([point for stroke in path.strokes for point in stroke])
    width, height, pen, moves = max(right - left, 0.1), max(bottom - top, 0.1), path.pen, []
    for stroke in path.strokes:
        for place, (x, y) in enumerate(stroke):
            verb = "lnTo" if place else "moveTo"
            moves.append(f'<a:{verb}><a:pt x="{_emu(x - left)}" y="{_emu(y - top)}"/></a:{verb}>')
        moves.append("<a:close/>" * path.closed)
    dashes = '<a:prstDash val="dash"/>' * pen.dashed
    return (
        f'<wps:wsp><wps:cNvPr id="{number}" name="Shape {number}"/><wps:cNvSpPr/><wps:spPr>'
        f"{_frame(left, top, width, height)}<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/>"
        f'<a:rect l="0" t="0" r="r" b="b"/><a:pathLst><a:path w="{_emu(width)}" h="{_emu(height)}">{"".join(moves)}'
        f'</a:path></a:pathLst></a:custGeom>{_paint(pen.fill)}<a:ln w="{_emu(pen.width)}">{_paint(pen.stroke)}'
        f"{dashes}<a:round/></a:ln></wps:spPr><wps:bodyPr/></wps:wsp>"
    )


def _label(label: Label, number: int) -> str:
    runs = []
    for part in label.letters:
        looks = "<w:i/>" * part.italic + f'<w:sz w:val="{FONT_SIZE * 2:.0f}"/>'
        looks += '<w:vertAlign w:val="subscript"/>' * part.lowered
        runs.append(f'<w:r><w:rPr>{looks}</w:rPr><w:t xml:space="preserve">{escape(part.text)}</w:t></w:r>')
    spare = 6  # so that the text never wraps
    left = label.left - spare * {"start": 0, "middle": 0.5, "end": 1}[label.align]
    return (
        f'<wps:wsp><wps:cNvPr id="{number}" name="Label {number}"/><wps:cNvSpPr txBox="1"/><wps:spPr>'
        f'{_frame(left, label.top, label.width + spare, label.height + 2)}<a:prstGeom prst="rect"><a:avLst/>'
        "</a:prstGeom><a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr><wps:txbx><w:txbxContent><w:p><w:pPr>"
        f'<w:spacing w:before="0" w:after="0"/><w:jc w:val="{_ALIGNS[label.align]}"/></w:pPr>{"".join(runs)}</w:p>'
        '</w:txbxContent></wps:txbx><wps:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0"><a:noAutofit/>'
        "</wps:bodyPr></wps:wsp>"
    )
