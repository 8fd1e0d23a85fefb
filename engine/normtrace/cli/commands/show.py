from typing import Any

import click

from normtrace.api import load
from normtrace.catalogue.entries import describe_module, describe_node, describe_packs, describe_table
from normtrace.catalogue.inputs import describe_calculation
from normtrace.catalogue.search import Found, find
from normtrace.cli.browsing import open_index
from normtrace.cli.console import print_json, wants_colour
from normtrace.cli.options import common_options, date_option
from normtrace.derivation.document import in_language
from normtrace.model import Module, Table, citation
from normtrace.terminal.browse import write_calculation, write_node, write_pack, write_table
from normtrace.terminal.page import Page
from normtrace.typed.dates import read_date

_IN_FULL = 12  # more matches than this get a line each


@click.command("show")
@click.argument("words", metavar="ID|CLAUSE|WORDS", nargs=-1, required=True)
@click.option("--pack", metavar="PACK", help="Look in this pack only.")
@date_option
@common_options
def command(
    words: tuple[str, ...], pack: str | None, date: str | None, rules: tuple[str, ...], lang: str, as_json: bool
) -> None:
    """Show a pack, calculation, node or table.

    Name it by its id, by the number of a clause, formula, table or scheme, or by words in either language.
    """
    index, query = open_index(date, rules, pack), " ".join(words)
    if query in index.packs:
        found = [about | {"kind": "pack"} for about in describe_packs(index, internal=True) if about["id"] == query]
    elif query in index.modules:
        found = [describe_calculation(load(query, read_date(date), rules)) | {"kind": "calculation"}]
    else:
        found = [_describe(entry) for entry in find(index, query, pack)]
    matches = in_language(found, lang)
    if as_json:
        print_json({"matches": matches})
        return
    page = Page(lang, wants_colour())
    in_full = [about for about in matches if about["kind"] != "module" and len(matches) <= _IN_FULL]
    page.listing([(a["id"], f"{a['title']} [{citation(a['source'], lang)}]") for a in matches if a not in in_full], 0)
    for about in in_full:
        if about["kind"] == "pack":
            write_pack(page, about, tables=True)
        else:
            {"calculation": write_calculation, "table": write_table}.get(about["kind"], write_node)(page, about)
    print(page.text().rstrip())


def _describe(entry: Found) -> dict[str, Any]:
    if isinstance(entry, Module):
        return describe_module(entry)
    return describe_table(entry) if isinstance(entry, Table) else describe_node(entry)
