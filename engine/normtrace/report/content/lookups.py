"""The table cells that a step used, and the interpolation between them."""

from typing import Any

from normtrace.language.tree import Expr
from normtrace.report.blocks import Block, Equation, Inline, Line, Paragraph, Span, Table, Text
from normtrace.report.content.formulas import Formulas, table_label
from normtrace.report.content.index import Index, row_number
from normtrace.report.maths.arithmetic import literal, redone
from normtrace.report.maths.layout import parsed
from normtrace.report.maths.numbers import ALL_DIGITS, value_row, value_text
from normtrace.report.maths.parts import EQUALS, Name, Row
from normtrace.report.maths.symbols import symbol_of
from normtrace.typed.unit_names import print_unit
from normtrace.units import parse_unit

Lookup = dict[str, Any]
_LISTED = 40  # look-ups of one column


def headed(name: Name | str, unit: str, lang: str) -> Text:
    return [name, f", {print_unit(unit, lang)}"] if unit else [name]


def lookup_blocks(index: Index, lookup: Lookup) -> list[Block]:
    lead: list[Inline] = [_title(index, lookup), ": ", *_asked(index, lookup)]
    clamped = index.pick("; the table's end holds beyond it", "; крайнє значення таблиці діє й далі")
    tail = [clamped] if lookup["clamped"] else []
    if len(cells := lookup["cells"]) == 1:
        return [Paragraph([*lead, " → ", *_cell(index, lookup, cells[0]), *tail], "quiet")]
    heads = [headed(symbol_of(axis["name"]), axis["unit"], index.lang) for axis in lookup["axes"]]
    lines = [
        Line([*([value_text(at, "", index.lang, ALL_DIGITS)] for at in cell["at"]), _value(index, cell, "")])
        for cell in cells
    ]
    value = headed(symbol_of(lookup["column"]), lookup["unit"], index.lang)
    between = index.pick("; interpolated between the cells", "; інтерполяція між клітинками")
    return [Paragraph([*lead, *tail, between], "quiet"), Table([*heads, value], lines, "r" * (len(heads) + 1))]


def interpolation(formulas: Formulas, lookup: Lookup) -> tuple[list[Block], Row]:
    """Those along the inner axes, each on its own line, and the last one."""
    text, inner = lookup["interpolation"], []
    unit = parse_unit(lookup["unit"])

    def reduced(expr: Expr) -> Expr:
        return Expr(op="call", value=expr.value, args=tuple(map(worked_out, expr.args))) if expr.op == "call" else expr

    def worked_out(expr: Expr) -> Expr:
        if expr.op != "call":
            return expr
        result = literal(redone(expr), unit)
        row = formulas.numbers(text, tree=reduced(expr))
        inner.append(Equation((*row, EQUALS, *value_row(float(result.value), unit.text, formulas.index.lang))))
        return result

    tree = parsed(text)
    last = formulas.numbers(text, tree=reduced(tree) if tree else None)
    return list(inner), last


def column_lookups(index: Index, rows: list[tuple[list[int], Lookup]]) -> list[Block]:
    """What each item of a list read; items that read the same share a line."""
    tables: dict[str, dict[str, tuple[Lookup, list[list[int]]]]] = {}
    for place, lookup in rows:
        alike = tables.setdefault(lookup["table"], {})
        alike.setdefault(repr((lookup["axes"], lookup["cells"])), (lookup, []))[1].append(place)
    heads = [
        [index.number_sign],
        [index.pick("Asked for", "Шукано")],
        [index.pick("Cells used", "Використані клітинки")],
    ]
    blocks: list[Block] = []
    for alike in tables.values():
        lines = []
        for lookup, places in list(alike.values())[:_LISTED]:
            cells = [part for cell in lookup["cells"] for part in ("; ", *_cell(index, lookup, cell))][1:]
            numbers = index.rows(places).partition(" ")[2] if len(places) > 1 else row_number(places[0])
            lines.append(Line([[numbers], _asked(index, lookup), cells]))
        blocks += [Paragraph([_title(index, lookup)], "quiet"), Table(heads, lines, "llt")]
        if (rest := len(alike) - _LISTED) > 0:
            more = index.pick(
                f"… and {rest} more, which the .json report has.", f"… і ще {rest}; вони є у звіті .json."
            )
            blocks.append(Paragraph([more], "quiet"))
    return blocks


def _title(index: Index, lookup: Lookup) -> str:
    label = table_label(index, lookup)
    return f"{lookup['source']['norm']}, {label} " + index.pick("“{}”", "«{}»").format(lookup["title"])


def _asked(index: Index, lookup: Lookup) -> list[Inline]:
    asked: list[Inline] = []
    for axis in lookup["axes"]:
        if axis.get("value", "") != "":
            asked += ["; ", symbol_of(axis["name"]), f" = {value_text(axis['value'], axis['unit'], index.lang)}"]
    return asked[1:]


def _cell(index: Index, lookup: Lookup, cell: dict[str, Any]) -> Text:
    at = "; ".join(value_text(point, "", index.lang, ALL_DIGITS) for point in cell["at"])
    return [f"[{at}] ", *_value(index, cell, lookup["unit"])]


def _value(index: Index, cell: dict[str, Any], unit: str) -> Text:
    value = value_text(cell["value"], unit, index.lang, ALL_DIGITS)
    return (
        [value]
        if cell["evidence"] == "printed"
        else [value, Span(f" ({index.evidence_word(cell['evidence'])})", "warn")]
    )
