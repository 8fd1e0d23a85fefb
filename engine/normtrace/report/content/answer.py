"""What a reader wants first: the verdict, the results and the checks."""

from collections import Counter
from typing import Any

from normtrace.report.blocks import Block, Gauge, Heading, Inline, Line, Maths, Paragraph, Span, Table, Text, Verdict
from normtrace.report.content.formulas import Formulas
from normtrace.report.content.index import Index, is_input
from normtrace.report.content.lists import legend, tables_of
from normtrace.report.content.lookups import headed
from normtrace.report.maths.numbers import value_text
from normtrace.report.maths.symbols import symbol_of
from normtrace.typed.figures import ratio

Check = dict[str, Any]
_PER_ITEM = 6  # rows of one check that are listed; beyond that, only the worst


def verdict(index: Index) -> list[Block]:
    document, pick = index.document, index.pick
    checks = document["checks"]
    failed = sum(not check["ok"] for check in checks)
    if not checks:
        lead = pick("Values only: no checks were made.", "Лише значення: перевірок не виконували.")
    elif failed:
        lead = pick(f"FAILS: {failed} of {len(checks)} checks.", f"НЕ ВИКОНАНО перевірок: {failed} з {len(checks)}.")
    else:
        lead = pick(
            f"PASSES: {len(checks)} of {len(checks)} checks.", f"ВИКОНАНО перевірок: {len(checks)} з {len(checks)}."
        )
    tone: Any = "bad" if failed else "good" if checks else "strong"
    text: list[Inline] = [Span(lead, tone)]
    for check in (check for check in checks if check["id"] == document["governing"]):
        used = "" if check["utilisation"] is None else f" ({ratio(check['utilisation'], check['ok'], index.lang)})"
        text += [pick(" Governs: ", " Визначальна: "), Span(check["title"], target=check["step"]), f"{used}."]
    if document["want"] and checks:
        text.append(
            pick(
                " Only the checks behind the results asked for were made.",
                " Виконано лише перевірки, потрібні для замовлених результатів.",
            )
        )
    overrides = sum(is_input(step) and step["kind"] not in ("input", "list") for step in index.steps.values())
    skipped = sum(entry["kind"] == "check" for entry in document["not_applicable"])
    for count, anchor, words in (
        (skipped, "checks", pick("Checks not made", "Пропущено перевірок")),
        (len(document["warnings"]), "warnings", pick("Warnings", "Застережень")),
        (overrides, "inputs", pick("Values given instead of computed", "Значень, заданих замість обчислення")),
    ):
        if count:
            text += [" ", Span(f"{words}:\u00a0{count}.", "warn", anchor)]
    return [Verdict(text, tone)]


def result_section(index: Index) -> list[Block]:
    document, pick = index.document, index.pick
    lines = []
    for name, result in document["results"].items():
        step = index.steps.get(document["result_steps"][name])
        if "columns" in result:
            continue
        if step is None:
            lines.append(Line([[name], [], [value_text(result["value"], result["unit"], index.lang)], [], []]))
        elif step["kind"] != "check":
            value = value_text(step.get("label") or result["value"], result["unit"], index.lang)
            title: Text = [step["title"], " ", Span(name, "code")] if "." in name else [step["title"]]
            shown = Span(value, "strong", index.origin(step["id"])["id"])
            place = (
                [index.place(step["id"])]
                if index.origin(step["id"])["id"] in index.numbers
                else [pick("given", "задано")]
            )
            lines.append(Line([title, [index.name(step)], [shown], [index.cite(step, brief=True)], place]))
    words = ("Quantity", "Symbol", "Value", "Clause", "Step"), ("Величина", "Познака", "Значення", "Пункт", "Крок")
    table = [Table([[word] for word in words[index.lang == "uk"]], lines, "tlrll")] if lines else []
    return [Heading(pick("Results", "Результати"), "results"), *table] if table else []


def list_result_section(index: Index) -> list[Block]:
    """After the checks, which a long table would push off the first page."""
    section: list[Block] = []
    for name, result in index.document["results"].items():
        if "columns" in result:
            section += _list_result(index, name, result, index.steps.get(index.document["result_steps"][name]))
    return [Heading(index.pick("Results in tables", "Результати в таблицях"), "lists"), *section] if section else []


def _list_result(index: Index, name: str, result: dict[str, Any], step: dict[str, Any] | None) -> list[Block]:
    caption: Text = [step["title"] if step else "", " ", Span(name, "code")]
    if not (records := _numbered(result["value"])):
        return [Paragraph([*caption, f": {index.items(0)}"])]
    columns = {key: column for key, column in result["columns"].items() if key != "index"}
    own = {key: index.steps.get(f"{step['id']}.{key}") if step else None for key in columns}
    names = {key: index.name(found) if (found := own[key]) else symbol_of(columns[key]["symbol"]) for key in columns}
    labels = {
        key: dict(zip(found["value"], found["labels"], strict=True)) if found and "labels" in found else {}
        for key, found in own.items()
    }
    rows = [
        (n, [labels[key] and labels[key].get(record[key]) or record[key] for key in columns]) for n, record in records
    ]
    heads = [headed(names[key], column["unit"], index.lang) for key, column in columns.items()]
    return tables_of(index, caption, heads, rows) + legend([(names[key], columns[key]["title"]) for key in columns])


def _numbered(records: list[Any], within: str = "") -> list[tuple[str, dict[str, Any]]]:
    """A list within each item of another is flattened."""
    rows: list[tuple[str, dict[str, Any]]] = []
    for number, record in enumerate(records, 1):
        if record is not None:
            rows += (
                _numbered(record, f"{within}{number}.") if isinstance(record, list) else [(f"{within}{number}", record)]
            )
    return rows


def check_section(index: Index) -> list[Block]:
    pick = index.pick
    by_step: dict[str, list[Check]] = {}
    for check in index.document["checks"]:
        by_step.setdefault(check["step"], []).append(check)
    titles = Counter(check["title"] for check in index.document["checks"])
    lines = [
        line for checks in by_step.values() for line in _check_lines(index, checks, titles[checks[0]["title"]] > 1)
    ]
    words = (
        ("Check", "Utilisation", "Verdict", "Clause", "Step"),
        ("Перевірка", "Використання", "Висновок", "Пункт", "Крок"),
    )
    section: list[Block] = [Table([[word] for word in words[index.lang == "uk"]], lines, "trlll")] if lines else []
    if skipped := not_applicable(index, checks=True):
        section += [
            Paragraph([pick("Checks not made here:", "Пропущені перевірки:")], "quiet"),
            *skipped,
        ]
    return [Heading(pick("Checks", "Перевірки"), "checks"), *section] if section else []


def _check_lines(index: Index, checks: list[Check], with_path: bool) -> list[Line]:
    pick, step, summary = index.pick, index.steps[checks[0]["step"]], ""
    if len(checks) > _PER_ITEM:
        failed = sum(not check["ok"] for check in checks)
        summary = pick(
            f" (the worst of {len(checks)}; {failed} fail)", f" (найгірша з {len(checks)}; не виконано: {failed})"
        )
        governing = index.document["governing"]
        checks = [max(checks, key=lambda c: (c["id"] == governing, not c["ok"], c["utilisation"] or 0))]
    lines = []
    for check in checks:
        ok, share, path = check["ok"], check["utilisation"], index.short(check["id"])
        title: Text = [check["title"] + summary, " ", Span(path, "code")] if with_path else [check["title"] + summary]
        used: Text = ["—"] if share is None else [Gauge(ratio(share, ok, index.lang), share, ok)]
        word = Span(pick("holds", "виконано"), "good") if ok else Span(pick("FAILS", "НЕ\u00a0ВИКОНАНО"), "bad")
        lines.append(Line([title, used, [word], [index.cite(step, brief=True)], [index.place(step["id"])]]))
    return lines


def not_applicable(index: Index, checks: bool) -> list[Block]:
    """The checks, or the other outputs, that were skipped; those with one reason share a line."""
    reasons: dict[str, tuple[dict[str, Any], dict[str, None]]] = {}
    for entry in index.document["not_applicable"]:
        if (entry["kind"] == "check") == checks:
            reasons.setdefault(entry["applies"]["formula"], (entry, {}))[1][entry["title"]] = None
    blocks: list[Block] = []
    for entry, titles in reasons.values():
        formulas = Formulas(index, {"id": entry["id"], "symbol": "", "uses": []})
        row = formulas.condition(entry["applies"]) or formulas.symbols(entry["applies"]["formula"])
        needs = index.pick(" — only if ", " — лише за умови ")
        blocks.append(Paragraph(["; ".join(titles), needs, Maths(row)], "quiet", bullet=True))
    return blocks
