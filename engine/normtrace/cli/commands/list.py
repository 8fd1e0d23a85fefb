import click

from normtrace.catalogue.entries import describe_packs
from normtrace.cli.browsing import open_index
from normtrace.cli.console import print_json, wants_colour
from normtrace.cli.options import common_options, date_option
from normtrace.derivation.document import in_language
from normtrace.terminal.browse import write_pack
from normtrace.terminal.page import Page


@click.command("list")
@click.argument("pack", required=False)
@click.option("--all", "internal", is_flag=True, help="Include the modules that only serve others.")
@date_option
@common_options
def command(
    pack: str | None, internal: bool, date: str | None, rules: tuple[str, ...], lang: str, as_json: bool
) -> None:
    """List the calculations, of all packs or of one."""
    described = describe_packs(open_index(date, rules, pack), internal)
    packs = in_language([about for about in described if pack in (None, about["id"])], lang)
    if as_json:
        print_json({"packs": packs})
        return
    page = Page(lang, wants_colour())
    for about in packs:
        write_pack(page, about)
    print(page.text())
