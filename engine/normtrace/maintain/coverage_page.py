"""A coverage report for the terminal."""

from typing import Any

from normtrace.terminal.page import Page

KINDS_UK = {"clause": "пункт", "formula": "формула", "table": "таблиця", "scheme": "схема", "figure": "рисунок"}
_STATUSES_UK = {
    "computed": "обчислюється",
    "checked": "перевіряється",
    "tabulated": "таблиця",
    "provision": "положення",
    "needs-figure": "потрібен рисунок",
    "missing": "немає",
}
_STYLES = {"missing": "bad", "needs-figure": "warn"}
_NODES_SHOWN = 3


def write_contents(page: Page, report: dict[str, Any]) -> Page:
    def status(name: str) -> str:
        return page.pick(name, _STATUSES_UK[name])

    page.heading(f"{report['pack']}: {report['norm']}")
    rows = []
    for item in report["items"]:
        ids = item["needs_figure"] if item["status"] == "needs-figure" else item["nodes"]
        nodes = ", ".join(name.partition(".")[2] for name in ids[:_NODES_SHOWN])
        more = f" (+{len(ids) - _NODES_SHOWN})" if len(ids) > _NODES_SHOWN else ""
        rows.append(
            [page.pick(item["kind"], KINDS_UK[item["kind"]]), item["ref"], status(item["status"]), nodes + more]
        )
    page.listing(rows, styles=[_STYLES.get(item["status"], "") for item in report["items"]])
    page.blank()
    if rows:
        page.write(", ".join(f"{status(name)}: {count}" for name, count in report["summary"].items()))
    else:
        page.write(page.pick("pack.yaml lists no `contents`.", "У pack.yaml немає переліку `contents`."))
    return page


def write_reach(page: Page, report: dict[str, Any]) -> Page:
    if (cases := report["cases"]) is None:
        en = "No test cases were found, so what they reach is not known. Name them with --cases."
        page.write(page.pick(en, "Тестів не знайдено, тож охоплення ними невідоме. Вкажіть їх через --cases."))
        return page
    headings = {
        "nodes": page.pick("Nodes that no case computes", "Вузли, яких не обчислює жоден тест"),
        "branches": page.pick("Branches that no case takes", "Гілки, якими не йде жоден тест"),
        "requires": page.pick("Requires that hold in every case", "Обмеження, яких не порушує жоден тест"),
    }
    for key, heading in headings.items():
        if found := cases["unreached"][key]:
            page.heading(f"{heading}: {len(found)} / {cases['total'][key]}")
            page.listing([[f"{entry['file']}:{entry['line']}", _named(page, entry)] for entry in found])
    if cases["problems"]:
        page.heading(page.pick("Cases that did not run as they expect", "Тести, що не виконалися, як очікують"))
    for problem in cases["problems"]:
        page.write(f"{problem['file']}:{problem['line']}: {problem['message'].splitlines()[0]}", 2, "warn")
    nodes, branches = (
        f"{cases['total'][key] - len(cases['unreached'][key])} / {cases['total'][key]}" for key in ("nodes", "branches")
    )
    page.blank()
    en = f"cases: {cases['run']}, nodes reached: {nodes}, branches reached: {branches}"
    page.write(page.pick(en, f"тестів: {cases['run']}, охоплено вузлів: {nodes}, гілок: {branches}"))
    return page


def _named(page: Page, entry: dict[str, Any]) -> str:
    name = str(entry["id"].partition(".")[2])
    return f"{name}: {entry['when'] or page.pick('otherwise', 'інакше')}" if "branch" in entry else name
