"""Lines of text under construction: headings, wrapped paragraphs and aligned tables."""

import shutil
import textwrap
from collections.abc import Iterable, Sequence

_STYLES = {"bold": "1", "dim": "2", "bad": "1;31", "good": "32", "warn": "33"}


def harmless(text: str) -> str:
    """Without the control characters that would let a name or a title drive the terminal."""
    return text if text.isprintable() else "".join(char if char.isprintable() else " " for char in text)


class Page:
    def __init__(self, lang: str, colour: bool = False) -> None:
        self.lang, self.colour = lang, colour
        self.width = min(max(shutil.get_terminal_size((120, 24)).columns - 1, 60), 140)
        self.lines: list[str] = []

    def pick(self, en: str, uk: str) -> str:
        return uk if self.lang == "uk" else en

    def blank(self) -> None:
        if self.lines and self.lines[-1]:
            self.lines.append("")

    def heading(self, text: str) -> None:
        self.blank()
        self.write(text, style="bold")

    def write(self, text: str, indent: int = 0, style: str = "", hang: int = 2) -> None:
        first, text = " " * indent, harmless(text)
        wrapper = textwrap.TextWrapper(
            self.width, first, first + " " * hang, break_long_words=False, break_on_hyphens=False
        )
        lines = [first + text] if indent + len(text) <= self.width else wrapper.wrap(text)
        self.lines += [self._styled(line.rstrip(), style) for line in lines]

    def listing(self, rows: Sequence[Sequence[str]], indent: int = 2, styles: Sequence[str] = ()) -> None:
        """Aligned on the left; the last column wraps under itself. An overlong cell pushes only its own row."""
        widths = [max((len(c) for c in column if len(c) <= 44), default=0) for column in zip(*rows, strict=True)][:-1]
        for place, row in enumerate(rows):
            lead = "".join(f"{cell:<{width}}  " for cell, width in zip(row, widths, strict=False))
            hang = min(sum(widths) + 2 * len(widths), self.width // 2)
            self.write(lead + row[-1], indent, styles[place] if styles else "", hang)

    def table(
        self, heads: Sequence[Sequence[str]], rows: Iterable[Sequence[str]], indent: int = 2, fixed: int = 1
    ) -> None:
        """Aligned on the right. Columns that do not fit go into a further block, after the `fixed` ones."""
        cells = [[harmless(cell) for cell in row] for row in (*heads, *rows) if any(row)]
        widths = [max(map(len, column)) + 2 for column in zip(*cells, strict=True)]
        blocks: list[list[int]] = [list(range(fixed))]
        for place in range(fixed, len(widths)):
            if len(blocks[-1]) > fixed and indent + sum(widths[n] for n in (*blocks[-1], place)) > self.width:
                blocks.append(list(range(fixed)))
            blocks[-1].append(place)
        for block in blocks:
            if block is not blocks[0]:
                self.blank()
            for number, row in enumerate(cells):
                line = " " * indent + "".join(row[place].rjust(widths[place]) for place in block)[2:]
                self.lines.append(self._styled(line.rstrip(), "" if number else "bold"))

    def text(self) -> str:
        return "\n".join(self.lines)

    def _styled(self, line: str, style: str) -> str:
        return f"\x1b[{_STYLES[style]}m{line}\x1b[0m" if style and self.colour else line
