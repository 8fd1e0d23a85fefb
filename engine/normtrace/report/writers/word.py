"""A Word document of ordinary styles, tables and equations, all of which can be edited."""

import io
from collections.abc import Sequence
from html import escape
from itertools import count
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from normtrace.report.blocks import (
    Block,
    Equation,
    Figure,
    Heading,
    Inline,
    Maths,
    Paragraph,
    Report,
    Span,
    Step,
    Table,
    Text,
    Verdict,
    column_widths,
    numbered_labels,
)
from normtrace.report.content.outline import report_of
from normtrace.report.maths.omml import omml
from normtrace.report.maths.parts import Name
from normtrace.report.maths.symbols import base_text
from normtrace.report.maths.wrapping import lines
from normtrace.report.pictures.drawingml import drawingml
from normtrace.report.writers.word_styles import STEP_INDENT, TABLE_EM, TEXT_WIDTH, TONES, styled_document

_LINE = 37  # ems


def write(document: dict[str, Any]) -> bytes:
    report = report_of(document)
    word, content = styled_document(report), io.BytesIO()
    # One parse is many times faster than python-docx's tables, cell by cell.
    for element in list(parse_xml(f"<w:body {nsdecls('w', 'm', 'wp', 'a')}>{_Body(report).whole()}</w:body>")):
        word.element.body.sectPr.addprevious(element)
    word.save(content)
    return content.getvalue()


def _paragraph(style: str, content: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def _run(text: str, properties: str = "") -> str:
    properties = f"<w:rPr>{properties}</w:rPr>" if properties else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{escape(text, quote=False)}</w:t></w:r>' if text else ""


def _toned(text: str, tone: str) -> str:
    return _run(text, f'<w:rStyle w:val="{TONES[tone]}"/>' if tone else "")


class _Body:
    def __init__(self, report: Report) -> None:
        self.report, self.labels, self.ids = report, numbered_labels(report), count(1)

    def whole(self) -> str:
        head = _paragraph("Title", _run(self.report.title)) + _paragraph("Subtitle", _run(self.report.subtitle))
        return head + self.blocks(self.report.blocks, 0)

    def blocks(self, blocks: Sequence[Block], indent: int, together: bool = False) -> str:
        return "".join(self.block(block, indent, together and block is not blocks[-1]) for block in blocks)

    def block(self, block: Block, indent: int, with_next: bool) -> str:
        keep = "<w:keepNext/>" * with_next
        match block:
            case Heading():
                return _paragraph("Heading1", self.mark([block.anchor]) + _run(block.text))
            case Paragraph():
                style = "ListBullet" if block.bullet else "Remark" if block.tone == "quiet" else "Normal"
                return _paragraph(
                    style, self.text(block.text), keep + (f'<w:ind w:left="{indent}"/>' if indent else "")
                )
            case Verdict():
                return _paragraph("Verdict", self.text(block.text))
            case Equation():
                left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
                rows = lines(block.row, _LINE)
                return "".join(
                    _paragraph("Equation", f"<m:oMathPara>{left}{omml(row)}</m:oMathPara>", keep) for row in rows
                )
            case Table():
                return self.table(block, indent)
            case Figure():
                drawing = drawingml(block.picture, self.report.lang, self.ids)
                return _paragraph("Picture", drawing) + _paragraph(
                    "Caption", _run(block.caption), '<w:jc w:val="center"/>'
                )
            case Step():
                head = f"{self.mark(block.anchors)}{_run(f'{block.number}.')}<w:r><w:tab/></w:r>{_run(block.title)}"
                cited = _toned(f" ({block.citation.text}) ", "quiet") + _toned(block.path, "code")
                return _paragraph("Step", head + cited) + self.blocks(block.body, STEP_INDENT, not block.is_long)

    def table(self, table: Table, indent: int) -> str:
        ems = column_widths(table, (TEXT_WIDTH - indent) / TABLE_EM)
        widths = [int(size * TABLE_EM) for size in ems]

        def row(cells: Sequence[Text], anchors: Sequence[str], head: bool = False) -> str:
            shading = '<w:shd w:val="clear" w:color="auto" w:fill="F2F2F2"/>' * head
            made = []
            for place, cell in enumerate(cells):
                content = self.mark(() if place else anchors) + self.text(cell, ems[place] - 1)
                properties = "<w:keepNext/>" * head + '<w:jc w:val="right"/>' * (table.aligns[place] == "r")
                size = f'<w:tcPr><w:tcW w:w="{widths[place]}" w:type="dxa"/>{shading}</w:tcPr>'
                made.append(f"<w:tc>{size}{_paragraph('TableText', content, properties)}</w:tc>")
            return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * head}</w:trPr>{''.join(made)}</w:tr>"

        margins = "".join(f'<w:{side} w:w="{TABLE_EM * 2 // 5}" w:type="dxa"/>' for side in ("left", "right"))
        return (
            (_paragraph("Caption", self.text(table.caption), "<w:keepNext/>") if table.caption else "")
            + f'<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
            + f'<w:tblInd w:w="{indent}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
            + f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>"
            + "".join(f'<w:gridCol w:w="{size}"/>' for size in widths)
            + "</w:tblGrid>"
            + row(table.heads, table.anchors, head=True)
            + "".join(row(line.cells, line.anchors) for line in table.lines)
            + f"</w:tbl>{_paragraph('AfterTable', '')}"  # or two tables would join
        )

    def mark(self, anchors: Sequence[str]) -> str:
        if not anchors:
            return ""
        number = next(self.ids)
        return f'<w:bookmarkStart w:id="{number}" w:name="{self.labels[anchors[0]]}"/><w:bookmarkEnd w:id="{number}"/>'

    def text(self, text: Text, line: float = _LINE) -> str:
        return "".join(self.inline(inline, line) for inline in text)

    def inline(self, inline: Inline, line: float) -> str:
        match inline:
            case str():
                return _run(inline)
            case Maths():
                return _run(" ").join(map(omml, lines(inline.row, line)))
            case Name():
                lowered = _run(inline.subscript, '<w:vertAlign w:val="subscript"/>')
                shown = _run(base_text(inline), "<w:i/>" * inline.italic) + lowered
            case Span():
                shown = _toned(inline.text, inline.tone)
            case _:
                return _run(inline.text)
        if inline.target not in self.labels:
            return shown
        return f'<w:hyperlink w:anchor="{self.labels[inline.target]}">{shown}</w:hyperlink>'
