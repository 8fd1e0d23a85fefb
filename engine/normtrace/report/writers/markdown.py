"""Markdown with pipe tables. Pictures are inside the file, so that it stays one."""

import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from typing import Any

from normtrace.report.blocks import (
    Block,
    Equation,
    Figure,
    Heading,
    Inline,
    Maths,
    Paragraph,
    Span,
    Step,
    Table,
    Text,
    Verdict,
)
from normtrace.report.content.outline import report_of
from normtrace.report.maths.linear import escaped, linear
from normtrace.report.maths.parts import Name
from normtrace.report.pictures.svg import svg


def write(document: dict[str, Any]) -> bytes:
    report = report_of(document)
    figures = [block for block in report.blocks if isinstance(block, Figure)]
    parts = [f"# {escaped(report.title)}", _paragraph([report.subtitle]), *_blocks(report.blocks, figures)]
    for number, figure in enumerate(figures, 1):
        data = b64encode(svg(figure.picture, report.lang).encode()).decode()
        parts.append(f"[picture-{number}]: data:image/svg+xml;base64,{data}")
    return ("\n\n".join(parts) + "\n").encode()


def _blocks(blocks: Sequence[Block], figures: list[Figure]) -> Iterator[str]:
    for block in blocks:
        match block:
            case Heading():
                yield f"## {escaped(block.text)}"
            case Paragraph():
                yield "- " * block.bullet + _paragraph(block.text)
            case Verdict():
                yield f"> {_paragraph(block.text)}"
            case Equation():
                yield f"> {_paragraph([Maths(block.row)])}"
            case Table():
                yield from [_paragraph(block.caption)] if block.caption else []
                rule = "|" + "".join(" ---: |" if align == "r" else " --- |" for align in block.aligns)
                yield "\n".join([_row(block.heads), rule, *(_row(line.cells) for line in block.lines)])
            case Figure():
                yield f"![{escaped(block.caption)}][picture-{figures.index(block) + 1}]"
                yield escaped(block.caption)
            case Step():
                yield f"### {block.number}. {escaped(block.title)}"
                yield _paragraph([block.citation, " · ", Span(block.path, "code")])
                yield from _blocks(block.body, figures)


def _row(cells: Sequence[Text]) -> str:
    return "|" + "".join(f" {''.join(map(_inline, cell))} |" for cell in cells)


def _paragraph(text: Text) -> str:
    """Escaped also against what is markup only at the start of a line: a list, a rule or an indent."""
    return re.sub(r"^(\d*)([-+=]|(?<=\d)[.)])", r"\1\\\2", "".join(map(_inline, text)).strip())


def _inline(inline: Inline) -> str:
    match inline:
        case str():
            return escaped(inline)
        case Name():
            return linear((inline,))
        case Maths():
            return linear(inline.row)
        case Span(text, "code") if re.fullmatch(r"[\w. \[\]-]+", text):
            return f"`{text}`"
        case Span(text, "strong" | "bad") if text.strip():
            return f"**{escaped(text.strip())}**"
    return escaped(inline.text)
