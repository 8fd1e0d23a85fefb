"""A comparison of two states of a pack, for the terminal."""

from typing import Any

from normtrace.maintain.meaning import WORDING
from normtrace.model import citation
from normtrace.terminal.page import Page

_VERBS_UK = {"changed": "змінено", "added": "додано", "removed": "вилучено"}


def write_diff(page: Page, report: dict[str, Any]) -> Page:
    sides = (" + ".join([report[key]["date"], *report[key]["rules"]]) for key in ("from", "to"))
    page.heading(f"{report['pack']}: {' → '.join(sides)}")
    for change in report["changes"]:
        _write_change(page, change)
    if report["left_idle"]:
        page.heading(page.pick("No longer used by anything", "Більше ніде не використовуються"))
        page.write(", ".join(report["left_idle"]), 2, "warn")
    for case in report["cases"]:
        if case["status"] != "same" or any(case["warnings"].values()):
            _write_case(page, case)
    page.blank()
    verbs = [change["change"] for change in report["changes"] if change["kind"] != "pack"]
    counts = ", ".join(f"{page.pick(verb, uk)}: {verbs.count(verb)}" for verb, uk in _VERBS_UK.items())
    page.write(counts if verbs else page.pick("No rule differs.", "Правила однакові."))
    if statuses := [case["status"] for case in report["cases"]]:
        moved, same, refused = map(statuses.count, ("moved", "same", "refused"))
        en = f"cases moved: {moved}, the same: {same}, refused on both sides: {refused}"
        page.write(page.pick(en, f"прикладів змінилося: {moved}, без змін: {same}, відмов з обох боків: {refused}"))
    return page


def _write_change(page: Page, change: dict[str, Any]) -> None:
    cited = f" [{citation(change['source'], page.lang)}]" if change["source"] else ""
    verb = page.pick(change["change"], _VERBS_UK[change["change"]])
    verb = page.pick("reworded", "уточнено текст") if change["wording_only"] else verb
    page.heading(f"{verb} {change['id']}: {change['title']}{cited}")
    whole = change["change"] != "changed"
    for field in change["fields"]:
        if not (whole and field["field"] in WORDING):
            for sign, key, style in (("-", "before", "bad"), ("+", "after", "good")):
                for line in field[key]:
                    page.write(f"{sign} {field['field']}: {line}", 2, style, hang=4)
    if whole and change["cells"]:
        page.write(page.pick("cells: {}", "комірок: {}").format(len(change["cells"])), 2)
    elif change["cells"]:
        page.listing([_cell_row(page, cell) for cell in change["cells"]])


def _cell_row(page: Page, cell: dict[str, Any]) -> list[str]:
    def shown(side: dict[str, Any] | None) -> str:
        if side is None:
            return page.pick("(none)", "(немає)")
        value = '"-"' if side["value"] is None else _value(page, side["value"], side["unit"])
        return value if cell["moved"] else f"{value} ({': '.join(filter(None, (side['evidence'], side['note'])))})"

    where = ", ".join(f"{axis} = {value}" for axis, value in cell["at"].items())
    return [where, cell["column"], f"{shown(cell['before'])} → {shown(cell['after'])}"]


def _write_case(page: Page, case: dict[str, Any]) -> None:
    page.heading(f"{case['name']} ({case['calc']})")
    for key, when in (("before", page.pick("before", "було")), ("after", page.pick("after", "стало"))):
        if refusal := case["refused"][key]:
            first, *rest = refusal["message"].split("\n")
            page.write(f"{when}: {page.pick('refused', 'відмова')} ({refusal['code']}): {first}", 2, "bad")
            for line in rest:
                page.write(line, 2)
    rows = [
        [
            result["name"],
            _value(page, result["before"], result["unit_before"])
            + " → "
            + _value(page, result["after"], result["unit"]),
            "" if result["relative"] is None else f"{100 * result['relative']:+.3g}%",
        ]
        for result in case["results"]
    ]
    styles = [""] * len(rows) + ["bad" if check["verdict_changed"] else "" for check in case["checks"]]
    for check in case["checks"]:
        verdicts = " → ".join(_verdict(page, check[key]) for key in ("before", "after"))
        mark = page.pick("VERDICT CHANGED", "ВИСНОВОК ЗМІНИВСЯ") if check["verdict_changed"] else ""
        rows.append([check["id"].removeprefix(f"{case['calc']}."), verdicts, mark])
    page.listing(rows, styles=styles)
    for sign, key in (("-", "removed"), ("+", "added")):
        for warning in case["warnings"][key]:
            page.write(f"{sign} {page.pick('warning', 'застереження')} ({warning['code']}): {warning['message']}", 2)


def _value(page: Page, value: Any, unit: str) -> str:
    if value is None:
        return page.pick("(none)", "(немає)")
    if isinstance(value, bool):
        return page.pick("yes", "так") if value else page.pick("no", "ні")
    return f"{value:.8g} {unit}".rstrip() if isinstance(value, float) else f'"{value}"'


def _verdict(page: Page, check: dict[str, Any] | None) -> str:
    if check is None:
        return page.pick("not checked", "не перевіряється")
    word = page.pick("holds", "виконується") if check["ok"] else page.pick("fails", "не виконується")
    return word if check["utilisation"] is None else f"{word} ({check['utilisation']:.4g})"
