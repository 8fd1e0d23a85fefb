"""The steps of a derivation, each with its formula, its numbers and its clause."""

from typing import Any

from normtrace import limits
from normtrace.derivation.grids import Grid, grids
from normtrace.model import citation
from normtrace.terminal.answer import evidence_word, short
from normtrace.terminal.page import Page
from normtrace.typed.figures import expression, quantity, ratio
from normtrace.typed.unit_names import print_unit

Step = dict[str, Any]
_INDENT = 6
_REJECTIONS = 3  # the last ones before a winner


def write_steps(page: Page, document: dict[str, Any]) -> None:
    steps, tables = document["steps"], grids(document["steps"])
    inputs = [step for step in steps if step["origin"] == "given" and "list" not in step]
    if inputs:
        page.heading(page.pick("Given", "Задано"))
        page.listing([_given(page, step, document) for step in inputs])
    page.heading(page.pick("Steps", "Хід розрахунку"))
    for number, step in enumerate(filter(_has_working, steps), 1):
        page.write(f"{number:>4}. {step['title']}  [{_cited(step['source'], document, page.lang)}]", hang=_INDENT)
        _write_step(page, step, short(step["id"], document))
    if scopes := [step for step in steps if step["kind"] == "require" and step.get("names")]:
        page.heading(page.pick("Scope conditions, all met", "Умови застосування, усі виконано"))
        for step in scopes:
            page.write(f"{_both(step, page.lang, '  →  ')}  [{_cited(step['source'], document, page.lang)}]", 2)
    for list_id, grid in tables.items():
        page.heading(f"{short(list_id, document)}: {next(step['title'] for step in steps if step['id'] == list_id)}")
        _write_grid(page, grid, list_id)
    if readings := document["evidence"]:
        page.heading(page.pick("Readings that are not plainly printed", "Прочитання, яких немає в тексті норми явно"))
        notes: dict[tuple[str, str], list[str]] = {}
        for reading in readings:
            notes.setdefault((reading["evidence"], reading["note"]), []).append(short(reading["id"], document))
        for (level, note), names in notes.items():
            page.write(f"{', '.join(names)} ({evidence_word(level, page.lang)}): {note}", 2)


def _has_working(step: Step) -> bool:
    """A value that is only handed on to a used module shows in the formulas that read it."""
    handed_on = "bound" in step and step["formula"] in step.get("names", ())
    made_by_list = "list" in step and step["kind"] in ("builtin", "cell", "input") and not step["formula"]
    return step["origin"] not in ("given", "default") and not (handed_on or made_by_list or step["kind"] == "require")


def _given(page: Page, step: Step, document: dict[str, Any]) -> tuple[str, str]:
    value = (
        _items(page, step["value"])
        if step["kind"] == "list"
        else quantity(step.get("label") or step["value"], step["unit"], page.lang, 10)
    )
    overridden = (
        "" if step["kind"] in ("input", "list") else page.pick(" (instead of being computed)", " (замість обчислення)")
    )
    return f"{short(step['id'], document)} = {value}", step["title"] + overridden


def _items(page: Page, count: int) -> str:
    return page.pick(f"{count} item(s)", f"елементів: {count}")


def _cited(source: dict[str, Any], document: dict[str, Any], lang: str) -> str:
    titles = (a["title"] for pack in document["packs"] for a in pack["amendments"] if a["id"] == source["edition"])
    return "; ".join([citation(source, lang), *list(titles)[:1]])


def _both(spelled: Step, lang: str, between: str) -> str:
    """The formula, and then its numbers."""
    parts = [expression(spelled["formula"], lang), expression(spelled["substituted"] or spelled["formula"], lang, 5)]
    return between.join(dict.fromkeys(parts))


def _write_step(page: Page, step: Step, name: str) -> None:
    lang = page.lang
    if "list" in step:
        items = [item for item in step.get("items", [step]) if item["formula"]]
        for formula, when in {item["formula"]: item.get("branch", {}).get("when") for item in items}.items():
            case = f",  {page.pick('if', 'якщо')} {expression(when['formula'], lang)}" if when and when["names"] else ""
            page.write(f"{name}{':' if step['kind'] == 'check' else ' ='} {expression(formula, lang)}{case}", _INDENT)
        page.write(page.pick("per item, in the table below", "поелементно, у таблиці нижче"), _INDENT, "dim")
        return
    if branch := step.get("branch"):
        # A condition that names no value only asks what was given, which is listed above.
        for other in (other["when"] for other in branch["not_taken"] if other["when"]["names"]):
            page.write(f"{page.pick('not the case', 'не виконується')}: {_both(other, lang, '  →  ')}", _INDENT, "dim")
        why = [
            branch["title"],
            _both(branch["when"], lang, "  →  ") if branch["when"] and branch["when"]["names"] else None,
        ]
        if any(why):
            page.write(f"{page.pick('case', 'випадок')}: {'; '.join(filter(None, why))}", _INDENT, "dim")
    for lookup in step.get("lookups", ()):
        _write_lookup(page, lookup)
    if "search" in step:
        _write_search(page, step)
    value = _items(page, step["value"]) if step["kind"] == "list" else quantity(step["value"], step["unit"], lang)
    if step["kind"] == "check" and step["formula"]:
        verdict = page.pick("holds", "виконується") if step["value"] else page.pick("FAILS", "НЕ ВИКОНУЄТЬСЯ")
        used = "" if step.get("utilisation") is None else f" ({ratio(step['utilisation'], step['value'], lang)})"
        page.write(f"{name}: {_both(step, lang, '  →  ')}  →  {verdict}{used}", _INDENT, "" if step["value"] else "bad")
    else:
        alone = step["formula"] in step.get("names", ()) or step["origin"] == "table"
        working = [expression(step["formula"], lang) if alone else _both(step, lang, " = ")] if step["formula"] else []
        if working == [f'"{step["value"]}"']:
            working = []
        if isinstance(step["value"], bool) and working and not alone:
            page.write(f"{name}: {_both(step, lang, '  →  ')}  →  {value}", _INDENT)
        else:
            page.write(" = ".join(dict.fromkeys([name, *working, value])), _INDENT)
    if step["evidence"] != "printed":
        page.write(f"({evidence_word(step['evidence'], lang)})", _INDENT, "warn")


def _write_lookup(page: Page, lookup: Step) -> None:
    lang, axes = page.lang, lookup["axes"]
    asked = ", ".join(
        f"{a['name']} = {quantity(a['value'], a['unit'], lang, 5)}" for a in axes if a.get("value", "") != ""
    )
    cells = "; ".join(
        f"({'; '.join(quantity(at, '', lang, 12) for at in cell['at'])})"
        f" → {quantity(cell['value'], lookup['unit'], lang, 12)}"
        for cell in lookup["cells"]
    )
    number = lookup["source"].get("table")
    label = f"{page.pick('table', 'табл.')} {number}" if number else lookup["title"]
    how = page.pick("interpolated between ", "інтерполяція між ") if lookup["interpolation"] else ""
    end = page.pick(" (the table's end holds beyond it)", " (крайнє значення діє й далі)") if lookup["clamped"] else ""
    page.write(f"{label}, {asked}: {how}{cells}{end}", _INDENT, "dim")


def _write_search(page: Page, step: Step) -> None:
    search, lang = step["search"], page.lang
    goal, trials = expression(search["goal"], lang), search["trials"]
    if search["method"] == "first":
        passes = ", ".join(expression(condition, lang) for condition in search["passes"])
        text = page.pick(f"the first {goal} that passes {passes}", f"перший {goal}, що задовольняє {passes}")
        text += f": {search['label']}" if search["label"] else ""
    elif search["method"] == "among":
        found = (
            f"{one['label'] or quantity(one['value'], step['unit'], lang)} → {expression(one['reached'], lang, 4)}"
            for one in search["compared"]
        )
        word = page.pick(search["sense"], "мінімум" if search["sense"] == "minimum" else "максимум")
        text = f"{word}: {goal}, {page.pick('among', 'серед')} {'; '.join(found)}"
    elif search["method"] == "subset":
        text = page.pick(f"the subset with the {search['sense']} of {goal}", f"найневигідніша підмножина за {goal}")
        text += f": {search['pattern']['title']}" if search["pattern"]["title"] else ""
    else:
        word = page.pick(
            search["method"], {"root": "корінь", "minimum": "мінімум", "maximum": "максимум"}[search["method"]]
        )
        text = f"{word}: {goal}, " + " … ".join(_both(search[end], lang, " = ") for end in ("from", "to"))
    page.write(f"{text} ({page.pick('tried', 'спроб')}: {trials})", _INDENT, "dim")
    for rejected in search.get("rejected", [])[-_REJECTIONS:]:
        label = rejected["label"] or quantity(rejected["value"], step["unit"], lang)
        why = [rejected["reason"], _both(rejected, lang, "  →  ") if rejected["formula"] else None]
        page.write(f"{label} {page.pick('fails', 'не проходить')}: {'; '.join(filter(None, why))}", _INDENT + 2, "dim")


def _write_grid(page: Page, grid: Grid, list_id: str) -> None:
    holder = list_id.rpartition(".")[0]
    names = [step["id"].removeprefix(f"{list_id}.").removeprefix(f"{holder}.") for step in grid.columns]
    heads = [["#", *names], ["", *(print_unit(step["unit"], page.lang) for step in grid.columns)]]
    rows = list(grid.rows.items())[: limits.TRACED_ITEMS]
    page.table(
        heads, ([".".join(map(str, index)), *(quantity(value, "", page.lang) for value in row)] for index, row in rows)
    )
    if rest := len(grid.rows) - len(rows):
        page.write(page.pick(f"… and {rest} more; --json has them all", f"… і ще {rest}; усі є в --json"), 2)
