"""The steps in order, each list's table after its last column, and the scope conditions."""

from normtrace.derivation.grids import grids
from normtrace.report import blocks
from normtrace.report.blocks import Block, Heading, Inline, Line, Maths, Paragraph, Span, Table
from normtrace.report.content.basis import reading_anchor
from normtrace.report.content.formulas import Formulas
from normtrace.report.content.index import Index, Step, is_input
from normtrace.report.content.lists import computed_tables, table_anchor
from normtrace.report.content.lookups import column_lookups
from normtrace.report.content.working import Working, working_blocks

_CASES = 8  # of one column, that are worked out


def step_section(index: Index) -> list[Block]:
    tables = {
        list_id: computed_tables(index, list_id, grid) for list_id, grid in grids(index.document["steps"]).items()
    }
    ends: dict[str, str] = {}
    for step_id, step in index.steps.items():
        if step.get("list") in tables and step["kind"] != "require":
            ends[step["list"]] = step_id
    section: list[Block] = []
    for step_id, step in index.steps.items():
        if step_id in index.numbers:
            section.append(_step(index, step, bool(tables.get(step.get("list", step_id)))))
        if ends.get(step.get("list", "")) == step_id:
            section += tables[step["list"]]
    return [Heading(index.pick("Calculation", "Хід розрахунку"), "steps"), *section] if section else []


def _step(index: Index, step: Step, has_table: bool) -> blocks.Step:
    workings = step.get("items", [step])
    formulas = Formulas(index, step, (lookup for working in workings for lookup in working.get("lookups", ())))
    body = _column(formulas) if "list" in step else working_blocks(formulas, step)
    notes: list[list[Inline]] = [formulas.where()]
    if has_table:
        words = index.pick("all rows in the table", "усі рядки в таблиці")
        list_id: str = step.get("list") or step["id"]
        notes.append([Span(f"{words} {index.short(list_id)}", target=table_anchor(list_id))])
    for number, ((level, _), resting) in enumerate(index.readings.items(), 1):
        if step["id"] in resting:
            words = f"{index.evidence_word(level)}, {index.pick('note', 'примітка')}\u00a0{number}"
            notes.append([Span(words, "warn", reading_anchor(number))])
    if told := [part for note in notes if note for part in ("; ", *note)][1:]:
        body.append(Paragraph(told, "quiet"))
    number, path = index.numbers[step["id"]], index.short(step["id"])
    return blocks.Step(number, step["title"], path, index.cite(step), body, index.anchors(step["id"]))


def _column(formulas: Formulas) -> list[Block]:
    """Each of its cases is worked out for one row: the first, or a check's worst."""
    index, step = formulas.index, formulas.step
    labels = step.get("labels") or [None] * len(step["indexes"])
    cases: dict[object, list[tuple[list[int], Working]]] = {}
    for place, item, label in zip(step["indexes"], step["items"], labels, strict=False):
        case = (item["formula"], item.get("branch", {}).get("number"), is_input(item))
        cases.setdefault(case, []).append((place, item | {"label": label}))
    read = [(place, lookup) for rows in cases.values() for place, item in rows for lookup in item.get("lookups", ())]
    body = column_lookups(index, sorted(read, key=lambda found: found[0]))
    for rows in list(cases.values())[:_CASES]:
        place, item = max(rows, key=lambda row: _interest(step, row[1]))
        lead: list[Inline] = [index.rows([place for place, _ in rows]).capitalize()]
        if is_input(item):
            lead.append(index.pick(": given", ": задано"))
        elif len(rows) > 1:
            lead.append(index.pick("; worked out for ", "; для прикладу ") + index.rows([place]))
        if item.get("source", step["source"]) != step["source"]:
            lead += [" (", index.cite(step, item["source"]), ")"]
        body.append(Paragraph(lead, "quiet"))
        body += [] if is_input(item) else working_blocks(formulas, item, with_cells=False)
    if len(cases) > _CASES or len(step["items"]) < len(step["indexes"]):
        words = index.pick("Further rows are not worked out here.", "Обчислення для решти рядків тут не наведено.")
        body.append(Paragraph([words], "quiet"))
    return body


def _interest(step: Step, item: Working) -> tuple[bool, float]:
    if step["kind"] == "check":
        return not item["value"], item.get("utilisation") or 0
    return bool(item["value"]), 0  # a row of zeros shows little


def scope_section(index: Index) -> list[Block]:
    """A require's title is the reason for a refusal, so only its condition and its clause are shown."""
    lines, silent = [], []
    noted = {warning.get("step") for warning in index.document["warnings"]}
    noted |= {reading["id"] for reading in index.document["evidence"]}
    for step in (step for step in index.steps.values() if step["kind"] == "require"):
        formulas = Formulas(index, step)
        row = formulas.condition(step) or (formulas.symbols(step["formula"]) if step["id"] in noted else ())
        if not row:
            silent += index.anchors(step["id"])
            continue
        each = [f" ({index.pick('each row of', 'кожен рядок')} {index.short(step['list'])})"] if "list" in step else []
        lines.append(Line([[Maths(row), *each], [index.cite(step, brief=True)]], index.anchors(step["id"])))
    if not lines:
        return []
    heads = [[index.pick("Condition", "Умова")], [index.pick("Clause", "Пункт")]]
    title = index.pick("Scope conditions, all met", "Умови застосування, усі виконано")
    return [Heading(title, "scope"), Table(heads, lines, "tl", anchors=silent)]
