"""The head of a derivation: verdict, results, checks and warnings."""

from typing import Any

from normtrace.terminal.page import Page
from normtrace.typed.figures import expression, quantity, ratio
from normtrace.typed.unit_names import print_unit

_EVIDENCE_UK = {"restored": "відновлено", "secondary": "з іншого джерела", "unverified": "не перевірено"}


def short(step_id: str, document: dict[str, Any]) -> str:
    return step_id.removeprefix(f"{document['calc']}.")


def evidence_word(level: str, lang: str) -> str:
    return _EVIDENCE_UK.get(level, level) if lang == "uk" else level


def write_verdict(page: Page, document: dict[str, Any]) -> None:
    checks = document["checks"]
    if not checks:
        return
    failed = sum(not check["ok"] for check in checks)
    if failed:
        text = page.pick(
            f"FAILS: {failed} of {len(checks)} checks.", f"НЕ ВИКОНАНО перевірок: {failed} з {len(checks)}."
        )
    else:
        text = page.pick(
            f"PASSES: {len(checks)} of {len(checks)} checks.", f"ВИКОНАНО перевірок: {len(checks)} з {len(checks)}."
        )
    for check in (check for check in checks if check["id"] == document["governing"]):
        used = "" if check["utilisation"] is None else f", {ratio(check['utilisation'], check['ok'], page.lang)}"
        text += f" {page.pick('Governs', 'Визначальна')}: {check['title']} ({short(check['id'], document)}{used})"
    page.write(text, style="bad" if failed else "good")
    page.blank()


def write_answer(page: Page, document: dict[str, Any]) -> None:
    lang, steps = page.lang, {step["id"]: step for step in document["steps"]}
    write_verdict(page, document)
    rows, lists = [], []
    for name, result in document["results"].items():
        step, value = steps.get(document["result_steps"][name], {}), result["value"]
        if "columns" in result:
            lists.append((f"{name}: {step['title']}", result))
        elif step.get("kind") != "check":
            rows.append(
                (f"{name} = {_spelled(step.get('label') or value, result['unit'], lang)}", step.get("title", ""))
            )
    page.listing(rows, 0, ["bold"] * len(rows))
    for title, result in lists:
        page.heading(title)
        _write_rows(page, result)
    _write_checks(page, document)
    if warnings := document["warnings"]:
        page.heading(page.pick("Warnings", "Застереження"))
        for warning in warnings:
            page.write(f"! {warning['message']} [{warning['code']}]", 2, "warn")
    page.blank()
    norms = (" + ".join([pack["designation"], *(a["title"] for a in pack["amendments"])]) for pack in document["packs"])
    page.write(f"{document['title']}. {'; '.join(norms)}. {page.pick('As of', 'Станом на')} {document['date']}.")
    if defaults := [steps[step_id] for step_id in document["defaults"]]:
        listed = (f"{short(s['id'], document)} = {_default(s, lang)}" for s in defaults)
        page.write(f"{page.pick('Defaults taken', 'Прийнято типово')}: {'; '.join(listed)}")
    if skipped := document["not_applicable"]:
        names = dict.fromkeys(short(entry["id"], document) for entry in skipped)
        listed_names = ", ".join(list(names)[:40] + ["…"] * (len(names) > 40))
        needs = f" ({expression(skipped[0]['applies']['formula'], lang)})" if len(names) == 1 else ""
        page.write(f"{page.pick('Does not apply here', 'Тут не застосовується')}: {listed_names}{needs}")


def _default(step: dict[str, Any], lang: str) -> str:
    if step["kind"] == "list":
        return "[]"
    taken = [item["value"] for item in step.get("items", [step]) if item["origin"] == "default"]
    return _spelled(step.get("label") or (taken[0] if taken else None), step["unit"], lang)


def _spelled(value: Any, unit: str, lang: str) -> str:
    if not isinstance(value, list):
        return quantity(value, unit, lang)
    return f"[{'; '.join(_spelled(part, '', lang) for part in value)}] {print_unit(unit, lang)}".rstrip()


def _write_rows(page: Page, result: dict[str, Any]) -> None:
    names = [name for name in result["columns"] if name != "index"]
    records = result["value"]
    while records and isinstance(records[0], list):  # a list within each item of another
        records = [record for inner in records for record in inner]
    if not records:
        page.write(page.pick("no items", "елементів немає"), 2)
        return
    heads = [["#", *names], ["", *(print_unit(result["columns"][name]["unit"], page.lang) for name in names)]]
    page.table(
        heads, ([str(n), *(quantity(row[name], "", page.lang) for name in names)] for n, row in enumerate(records, 1))
    )


def _write_checks(page: Page, document: dict[str, Any]) -> None:
    if not (checks := document["checks"]):
        return
    page.heading(page.pick("Checks, with utilisation", "Перевірки, з коефіцієнтом використання"))
    words = (page.pick("FAIL", "НІ"), page.pick("ok", "так"))
    rows = [
        (words[c["ok"]], ratio(c["utilisation"], c["ok"], page.lang), short(c["id"], document), c["title"])
        for c in checks
    ]
    page.listing(rows, 2, ["" if check["ok"] else "bad" for check in checks])
