"""Lists as tables. One too wide for the page goes on in a further table, with its row numbers repeated."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from normtrace import limits
from normtrace.derivation.grids import Grid
from normtrace.report.blocks import Block, Inline, Line, Paragraph, Span, Table, Text, head_width, word_widths
from normtrace.report.content.index import Index, Step, is_input, row_number
from normtrace.report.content.lookups import headed
from normtrace.report.maths.layout import qualified
from normtrace.report.maths.numbers import ALL_DIGITS, DIGITS, value_text
from normtrace.report.maths.parts import Name
from normtrace.report.maths.symbols import symbol_of

_PAGE = 50  # ems of a table's type
_DUST = 1e-13
Rows = Sequence[tuple[str, Sequence[Any]]]  # each with its number


def table_anchor(list_id: str) -> str:
    return f"table-{list_id}"


def tables_of(
    index: Index, caption: Text, heads: list[Text], rows: Rows, anchors: Sequence[str] = (), digits: int = DIGITS
) -> list[Block]:
    columns = [_without_dust([values[place] for _, values in rows]) for place in range(len(heads))]
    cells = [[value_text(column[n], "", index.lang, digits) for column in columns] for n in range(len(rows))]
    parts: list[list[int]] = [[]]
    room = _PAGE - 3.0
    for place, head in enumerate(heads):
        widths = [min(sum(word_widths([row[place]])), 14) for row in cells]
        size = max(head_width(head), *widths, 1) + 1.2
        if parts[-1] and size > room:
            parts.append([])
            room = _PAGE - 3.0
        parts[-1].append(place)
        room -= size
    tables: list[Block] = []
    for part in parts:
        lines = [Line([[number], *([row[n]] for n in part)]) for (number, _), row in zip(rows, cells, strict=True)]
        aligns = "".join("l" if any(isinstance(values[n], str) for _, values in rows) else "r" for n in part)
        title = [*caption, index.pick(" (continued)", " (продовження)")] if tables else caption
        tables.append(
            Table(
                [[index.number_sign], *(heads[n] for n in part)], lines, f"r{aligns}", title, () if tables else anchors
            )
        )
    return tables


def _without_dust(column: list[Any]) -> list[Any]:
    """What floating point leaves of a zero, such as 1e-13 among hundreds, is shown as 0."""
    least = _DUST * max((abs(value) for value in column if isinstance(value, float)), default=0)
    return [0 if isinstance(value, float) and abs(value) < least else value for value in column]


def legend(names: list[tuple[Name, str]]) -> list[Block]:
    text: list[Inline] = [part for name, title in names for part in ("; ", name, f" — {title}")]
    return [Paragraph(text[1:], "quiet")] if text else []


def input_tables(index: Index, list_id: str, grid: Grid) -> list[Block]:
    columns = [place for place, step in enumerate(grid.columns) if is_input(step)]
    columns.sort(key=lambda place: index.typed_order(grid.columns[place]))
    return _tables(index, list_id, grid, columns, [], len(grid.rows), ALL_DIGITS) if columns else []


def computed_tables(index: Index, list_id: str, grid: Grid) -> list[Block]:
    """A value handed on from outside the list, or from another of its columns, would only repeat itself."""
    if not any(index.anchors(step["id"]) and not is_input(step) for step in grid.columns):
        return []
    origins = [index.origin(step["id"]) for step in grid.columns]
    columns = [
        place
        for place, (step, origin) in enumerate(zip(grid.columns, origins, strict=True))
        if origin is step or (origin.get("list", list_id) != list_id and origin not in origins[:place])
    ]
    tables = _tables(index, list_id, grid, columns, [table_anchor(list_id)], limits.TRACED_ITEMS, DIGITS)
    if (rest := len(grid.rows) - limits.TRACED_ITEMS) > 0:
        more = index.pick(
            f"… and {rest} more rows, which the .json report has.", f"… і ще рядків: {rest}; усі є у звіті .json."
        )
        tables.append(Paragraph([more], "quiet"))
    return tables


def _tables(
    index: Index, list_id: str, grid: Grid, columns: list[int], anchors: list[str], most: int, digits: int
) -> list[Block]:
    steps = [grid.columns[place] for place in columns]
    shared = Counter(symbol_of(step["symbol"]) for step in steps)
    names = [_column_name(index, step, list_id, shared[symbol_of(step["symbol"])] > 1) for step in steps]
    # Columns that have no step of their own are found here: among the inputs if they are given.
    homeless = [n for n, step in enumerate(steps) if index.anchors(step["id"]) and step["id"] not in index.numbers]
    homeless = [n for n in homeless if is_input(steps[n]) != bool(anchors)]
    anchors = anchors + [anchor for n in homeless for anchor in index.anchors(steps[n]["id"])]
    rows = [(row_number(key), [row[place] for place in columns]) for key, row in list(grid.rows.items())[:most]]
    heads = [headed(name, step["unit"], index.lang) for name, step in zip(names, steps, strict=True)]
    caption = [index.steps[list_id]["title"], " ", Span(index.short(list_id), "code")]
    tables = tables_of(index, caption, heads, rows, anchors, digits)
    return tables + legend([(names[n], steps[n]["title"]) for n in homeless])


def _column_name(index: Index, step: Step, list_id: str, shared: bool) -> Name:
    name = index.name(step)
    if not shared:
        return name
    path = step["id"].removeprefix(f"{list_id}.").removeprefix(f"{list_id.rpartition('.')[0]}.")
    return qualified(name, path.rpartition(".")[0]) if "." in path else Name(path, target=name.target, hint=name.hint)
