"""What went in: the values given, those given instead of computed, and the defaults."""

from normtrace.derivation.grids import grids
from normtrace.report.blocks import Block, Heading, Line, Span, Table, Text
from normtrace.report.content.index import Index, Step, is_input
from normtrace.report.content.lists import input_tables
from normtrace.report.maths.numbers import ALL_DIGITS, value_text


def input_section(index: Index) -> list[Block]:
    pick = index.pick
    given = sorted((step for step in index.steps.values() if step["origin"] == "given"), key=index.typed_order)
    plain = [step for step in given if step["kind"] in ("input", "list") and "list" not in step]
    overrides = [
        step for step in index.steps.values() if step["kind"] not in ("input", "list") and _rows(step, "given")
    ]
    defaults = [index.steps[step_id] for step_id in index.document["defaults"]]
    section = _table(index, pick("Given", "Задано"), plain, "given")
    for list_id, grid in grids(index.document["steps"]).items():
        section += input_tables(index, list_id, grid)
    section += _table(index, pick("Given instead of computed", "Задано замість обчислення"), overrides, "given")
    section += _table(index, pick("Defaults taken", "Прийнято типово"), defaults, "default")
    return [Heading(pick("Inputs", "Вихідні дані"), "inputs"), *section] if section else []


def _rows(step: Step, origin: str) -> list[int]:
    """The places of the values that have this origin."""
    if "items" in step:
        return [place for place, item in enumerate(step["items"]) if item["origin"] == origin]
    return list(range(len(step.get("indexes", [0])))) if step["origin"] == origin else []


def _table(index: Index, caption: str, steps: list[Step], origin: str) -> list[Block]:
    lines = []
    for step in steps:
        title: Text = [step["title"], " ", Span(index.short(step["id"]), "code")]
        anchors = index.anchors(step["id"]) if is_input(step) and "list" not in step else []
        cells = [title, [index.name(step)], _value(index, step, origin), [index.cite(step, brief=True)]]
        lines.append(Line(cells, anchors))
    words = ("Quantity", "Symbol", "Value", "Clause"), ("Величина", "Познака", "Значення", "Пункт")
    return [Table([[word] for word in words[index.lang == "uk"]], lines, "tlrl", [caption])] if lines else []


def _value(index: Index, step: Step, origin: str) -> Text:
    if "list" in step:
        places = _rows(step, origin)
        labels = step.get("labels") or step["value"]
        values = list(dict.fromkeys(labels[place] or step["value"][place] for place in places))
        shown = value_text(values[:5], step["unit"], index.lang, ALL_DIGITS) + "; …" * (len(values) > 5)
        return [
            shown,
            *([Span(f" ({index.rows([step['indexes'][place] for place in places])})", "quiet")] if places else []),
        ]
    if step["kind"] == "list":
        return [index.items(step["value"])]
    # Conditions compare a choice by its key.
    keyed = step.get("label", step["value"]) != step["value"]
    key: Text = [" ", Span(value_text(step["value"], "", index.lang), "code")] if keyed else []
    return [index.value(step, ALL_DIGITS), *key]
