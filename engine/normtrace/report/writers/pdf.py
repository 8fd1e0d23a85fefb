"""PDF through Typst. Every text goes in as a quoted string, never as markup."""

from collections.abc import Sequence
from importlib.resources import files
from typing import Any

from normtrace.report.blocks import (
    Block,
    Citation,
    Equation,
    Figure,
    Gauge,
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
from normtrace.report.maths.parts import Name
from normtrace.report.maths.typst import LINE, string, typst_maths
from normtrace.report.pictures.svg import svg

_PAGE = 53  # ems of a table's type
_STEP_INDENT = 3


def write(document: dict[str, Any]) -> bytes:
    import typst

    pdf: bytes = typst.compile(_Source(report_of(document)).whole().encode())
    return pdf


def _flags(*flags: bool) -> str:
    return ", ".join(str(flag).lower() for flag in flags)


class _Source:
    def __init__(self, report: Report) -> None:
        self.report, self.labels = report, numbered_labels(report)

    def whole(self) -> str:
        report = self.report
        template = files("normtrace.report").joinpath("templates/report.typ").read_text(encoding="utf-8")
        about = ", ".join(map(string, (report.title, report.subtitle, report.lang, report.footer)))
        return f"{template}\n#show: report.with({about})\n{self.blocks(report.blocks, _PAGE)}"

    def blocks(self, blocks: Sequence[Block], page: float) -> str:
        return "\n\n".join(self.block(block, page) for block in blocks)

    def block(self, block: Block, page: float) -> str:
        match block:
            case Heading():
                return f"#heading({string(block.text)})<{self.labels[block.anchor]}>"
            case Paragraph():
                return f"#paragraph({string(block.tone)}, {_flags(block.bullet)}, {self.text(block.text)})"
            case Verdict():
                return f"#verdict({string(block.tone)}, {self.text(block.text)})"
            case Equation():
                return f"#equation[{typst_maths(block.row, self.labels)}]"
            case Table():
                return self.table(block, page)
            case Figure():
                return f"#picture({string(svg(block.picture, self.report.lang))}, {string(block.caption)})"
            case Step():
                head = ", ".join(map(string, (str(block.number), block.title, block.path, block.citation.text)))
                body = self.blocks(block.body, page - _STEP_INDENT)
                return f"#step({head}, [{self.mark(block.anchors)}], {_flags(block.is_long)})[{body}]"

    def table(self, table: Table, page: float) -> str:
        widths = column_widths(table, page)
        columns = "".join(f"{size:.2f}em, " for size in widths)
        aligns = "".join("right, " if align == "r" else "left, " for align in table.aligns)
        heads = "".join(f"{self.text(head)}, " for head in table.heads)
        cells = "".join(
            f"{self.text(cell, () if place else line.anchors, widths[place] - 1)},\n"
            for line in table.lines
            for place, cell in enumerate(line.cells)
        )
        caption = self.text(table.caption) if table.caption else "none"
        return f"#listing([{self.mark(table.anchors)}], {caption}, ({columns}), ({aligns}), ({heads}), ({cells}))"

    def mark(self, anchors: Sequence[str]) -> str:
        return f"#box[]<{self.labels[anchors[0]]}>" if anchors else ""

    def text(self, text: Text, anchors: Sequence[str] = (), line: float = LINE) -> str:
        return f"[{self.mark(anchors)}{''.join(self.inline(inline, line) for inline in text)}]"

    def inline(self, inline: Inline, line: float) -> str:
        match inline:
            case str():
                return f"#{string(inline)};"
            case Maths():
                return typst_maths(inline.row, self.labels, line)
            case Gauge():
                return f"#gauge({string(inline.text)}, {min(max(inline.share, 0), 1):.3f}, {_flags(inline.ok)});"
            case Citation():
                return f"#{string(inline.text)};"
            case Name():
                shown = (
                    f"symbol-of({string(inline.base)}, {string(inline.subscript)}, {_flags(inline.italic, inline.bar)})"
                )
            case Span():
                shown = f"toned({string(inline.tone)}, {string(inline.text)})"
        return f"#link(<{self.labels[inline.target]}>, {shown});" if inline.target in self.labels else f"#{shown};"
