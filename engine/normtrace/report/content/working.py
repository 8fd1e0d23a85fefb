"""One value's working: why its case was taken, the cells, and symbol = formula = numbers = result."""

from typing import Any

from normtrace.report.blocks import Block, Equation, Inline, Maths, Paragraph, Span
from normtrace.report.content.formulas import Formulas, is_literal
from normtrace.report.content.lookups import interpolation, lookup_blocks
from normtrace.report.content.searches import making, search_blocks
from normtrace.report.maths.layout import parsed
from normtrace.report.maths.numbers import ALL_DIGITS, DIGITS, value_row
from normtrace.report.maths.parts import EQUALS, THEN, Row, joined
from normtrace.report.maths.symbols import symbol_of
from normtrace.typed.figures import ratio

Working = dict[str, Any]  # a step, or one item of a column


def working_blocks(formulas: Formulas, working: Working, with_cells: bool = True) -> list[Block]:
    index, step = formulas.index, formulas.step
    blocks = _reasons(formulas, working)
    last: Row = ()
    for lookup in working.get("lookups", ()):
        blocks += lookup_blocks(index, lookup) if with_cells else []
        if lookup["interpolation"]:
            inner, last = interpolation(formulas, lookup)
            blocks += inner
            if working["origin"] != "table":
                blocks.append(Equation(last))
    if "search" in working:
        blocks += search_blocks(formulas, working["search"])
    if step["kind"] == "list":
        count = index.items(working["value"])
        return [*blocks, Paragraph([count[0].upper() + count[1:], *making(formulas, working.get("made", {}))])]
    if step["kind"] == "check":
        return blocks + _check(formulas, working)
    return [*blocks, Equation(_equation(formulas, working, last if working["origin"] == "table" else ()))]


def _reasons(formulas: Formulas, working: Working) -> list[Block]:
    pick = formulas.index.pick
    blocks: list[Block] = []

    def tell(lead: str, title: str | None, condition: dict[str, Any] | None) -> None:
        row = formulas.condition(condition) if condition else ()
        text: list[Inline] = [
            f"{lead}: ",
            *([title + "; " * bool(row)] if title else []),
            *([Maths(row)] if row else []),
        ]
        if row or title:
            blocks.append(Paragraph(text, "quiet"))

    tell(pick("Applies, since", "Застосовується, бо"), None, working.get("applies"))
    if branch := working.get("branch"):
        for other in branch["not_taken"]:
            tell(pick("Not this case", "Не цей випадок"), None, other["when"])
        tell(pick("Case", "Випадок"), branch["title"], branch["when"])
    return blocks


def _equation(formulas: Formulas, working: Working, interpolated: Row) -> Row:
    step, formula, value = formulas.step, working["formula"], working["value"]
    symbol: Row = (symbol_of(step["symbol"]),)
    literal = bool(formula) and is_literal(formula)
    exact = literal or (working["origin"] == "table" and not interpolated)
    result = value_row(
        working.get("label") or value, step["unit"], formulas.index.lang, ALL_DIGITS if exact else DIGITS
    )
    tree = parsed(formula) if formula else None
    if not formula or (literal and (value == 0 or not isinstance(value, float | int))):
        return joined([symbol, result], EQUALS)
    if isinstance(value, bool) and tree and tree.op in ("and", "or", "not", "compare", "in"):
        reasons = formulas.condition(working) or formulas.symbols(formula)
        return joined([reasons, joined([symbol, result], EQUALS)], THEN)
    sides = [symbol, *formulas.sides(working), interpolated, result]
    return joined([row for row in dict.fromkeys(sides) if row], EQUALS)


def _check(formulas: Formulas, working: Working) -> list[Block]:
    pick, holds = formulas.index.pick, working["value"]
    verdict = pick("Holds", "Умову виконано") if holds else pick("FAILS", "УМОВУ НЕ ВИКОНАНО")
    if working.get("utilisation") is not None:
        used = ratio(working["utilisation"], holds, formulas.index.lang)
        verdict += pick(f"; utilisation {used}", f"; коефіцієнт використання {used}")
    row = working["formula"] and (formulas.condition(working) or formulas.symbols(working["formula"]))
    if row and (sides := formulas.compared(working)):
        row += (THEN, *sides)
    return [*([Equation(row)] if row else []), Paragraph([Span(verdict, "good" if holds else "bad")])]
