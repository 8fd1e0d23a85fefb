"""A report's content, the same for every format. All text here is plain: each writer escapes it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from normtrace.report.maths.parts import Name, Row
from normtrace.report.maths.symbols import base_text
from normtrace.report.maths.wrapping import text_width, width

Tone = Literal["", "strong", "quiet", "code", "good", "bad", "warn"]


@dataclass(frozen=True)
class Span:
    text: str
    tone: Tone = ""
    target: str | None = None  # an anchor


@dataclass(frozen=True)
class Citation:
    text: str
    step: dict[str, Any]


@dataclass(frozen=True)
class Maths:
    row: Row


@dataclass(frozen=True)
class Gauge:
    """A utilisation, with a bar where the format has one."""

    text: str
    share: float
    ok: bool


Inline = str | Span | Citation | Name | Maths | Gauge
Text = Sequence[Inline]


@dataclass(frozen=True)
class Heading:
    text: str
    anchor: str


@dataclass(frozen=True)
class Paragraph:
    text: Text
    tone: Tone = ""
    bullet: bool = False


@dataclass(frozen=True)
class Verdict:
    text: Text
    tone: Tone


@dataclass(frozen=True)
class Equation:
    row: Row


@dataclass(frozen=True)
class Line:
    """Of a table."""

    cells: Sequence[Text]
    anchors: Sequence[str] = ()


@dataclass(frozen=True)
class Table:
    heads: Sequence[Text]
    lines: Sequence[Line]
    aligns: str  # a letter a column: l or r; t is running text, which takes the width that is left
    caption: Text = ()
    anchors: Sequence[str] = ()


@dataclass(frozen=True)
class Figure:
    caption: str
    picture: dict[str, Any]


@dataclass(frozen=True)
class Step:
    number: int
    title: str
    path: str
    citation: Citation
    body: Sequence["Block"]
    anchors: Sequence[str]

    @property
    def is_long(self) -> bool:
        """Whether a page may break inside it."""
        sizes = (
            len(b.lines) if isinstance(b, Table) else width(b.row) / 15 if isinstance(b, Equation) else 1
            for b in self.body
        )
        return sum(sizes) > 10


Block = Heading | Paragraph | Verdict | Equation | Table | Figure | Step


@dataclass(frozen=True)
class Report:
    title: str
    subtitle: str
    lang: str
    footer: str
    blocks: list[Block] = field(default_factory=list)


def anchor_groups(blocks: Sequence[Block]) -> Iterator[Sequence[str]]:
    """The anchors of each place that a link can lead to."""
    for block in blocks:
        if isinstance(block, Heading):
            yield [block.anchor]
        elif isinstance(block, Step):
            yield block.anchors
            yield from anchor_groups(block.body)
        elif isinstance(block, Table):
            yield block.anchors
            yield from (line.anchors for line in block.lines)


def numbered_labels(report: Report) -> dict[str, str]:
    """A short label for each anchor, one to a place, for formats that restrict the spelling."""
    places = filter(None, anchor_groups(report.blocks))
    return {anchor: f"place_{number}" for number, anchors in enumerate(places, 1) for anchor in anchors}


def word_widths(text: Text) -> list[float]:
    """In ems."""
    widths = []
    for inline in text:
        if isinstance(inline, Name):
            widths.append(text_width(base_text(inline)) + 0.72 * text_width(inline.subscript))
        elif isinstance(inline, Maths):
            widths.append(width(inline.row))
        elif isinstance(inline, Gauge):
            widths.append(text_width(inline.text) + 3)
        else:
            words = (inline if isinstance(inline, str) else inline.text).split(" ")
            widths += [text_width(word) + 0.3 for word in words if word]
    return widths


def head_width(head: Text) -> float:
    """A short head stays on one line."""
    words = word_widths(head)
    return max(*words, sum(words) if sum(words) < 6 else 0, 0)


def column_widths(table: Table, page: float) -> list[float]:
    """In ems, with padding. Heads and running text wrap; a table with running text fills the page."""
    least, wanted = [], []
    for place, head in enumerate(table.heads):
        cells = [word_widths(line.cells[place]) for line in table.lines]
        longest = max([head_width(head), *(word for words in cells for word in words)])
        least.append(min(longest, page / 4) + 1)
        wanted.append(max([longest, *map(sum, cells)]) + 1)
    if sum(wanted) <= page:
        spare = (page - sum(wanted)) / (table.aligns.count("t") or 1)
        return [size + spare * (align == "t") for size, align in zip(wanted, table.aligns, strict=True)]
    least = [max(low, min(size, 9)) for low, size in zip(least, wanted, strict=True)]
    if sum(least) >= page:
        return [size * page / sum(least) for size in least]
    excess = [
        (size - low) ** 0.5 * (3 if align == "t" else 1)
        for size, low, align in zip(wanted, least, table.aligns, strict=True)
    ]
    return [low + extra * (page - sum(least)) / sum(excess) for low, extra in zip(least, excess, strict=True)]
