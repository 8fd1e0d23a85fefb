from typing import Any

import click

from normtrace.cli.browsing import open_index
from normtrace.cli.console import print_json, wants_colour
from normtrace.cli.options import common_options, date_option
from normtrace.derivation.document import in_language
from normtrace.model import citation
from normtrace.terminal.page import Page


@click.command("impact")
@click.argument("words", metavar="ID", nargs=-1, required=True)
@click.option("--pack", metavar="PACK", help="The pack that ID is in. Dependents are found in all packs.")
@date_option
@common_options
def command(
    words: tuple[str, ...], pack: str | None, date: str | None, rules: tuple[str, ...], lang: str, as_json: bool
) -> int:
    """List all that depends on a node, table, module or clause.

    ID is an id (dbn_loads.table_8_1), or a reference: 9.9, dbn_loads:9.9, table 9.01.
    """
    from normtrace.maintain.impact import find_targets, impact

    index = open_index(date, rules, pack)
    report = in_language(impact(index, find_targets(index, " ".join(words), pack)), lang)
    if as_json:
        print_json(report)
    else:
        print(_write(Page(lang, wants_colour()), report).text())
    return 0


def _write(page: Page, report: dict[str, Any]) -> Page:
    page.heading(page.pick("A change to", "Зміна в"))
    page.listing([[t["id"], f"{t['title']} [{citation(t['source'], page.lang)}]"] for t in report["targets"]])
    for calculation in report["calculations"]:
        page.heading(f"{calculation['id']}: {calculation['title']}")
        own = [node for node in report["nodes"] if node["module"] == calculation["id"]]
        names = {node["id"].removeprefix(f"{calculation['id']}."): node["direct"] for node in own}
        groups = {
            page.pick("directly", "прямо"): [name for name, direct in names.items() if direct],
            page.pick("further", "далі"): [name for name, direct in names.items() if not direct],
            page.pick("outputs", "результати"): calculation["outputs"],
        }
        page.listing([[label, ", ".join(group)] for label, group in groups.items() if group])
    nodes, calculations = len(report["nodes"]), len(report["calculations"])
    page.blank()
    en = f"dependent nodes: {nodes}, calculations: {calculations}"
    page.write(page.pick(en, f"залежних вузлів: {nodes}, розрахунків: {calculations}"))
    return page
