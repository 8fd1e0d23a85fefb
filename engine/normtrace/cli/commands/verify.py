import click

from normtrace.cli.console import print_json, wants_colour
from normtrace.cli.options import common_options
from normtrace.terminal.page import Page


@click.command("verify")
@click.argument("file", metavar="FILE.json")
@common_options
def command(file: str, rules: tuple[str, ...], lang: str, as_json: bool) -> int:
    """Recompute a saved derivation in exact arithmetic, and name the first difference."""
    from normtrace.audit.verification import verify

    verdict = verify(file, rules, lang)
    if as_json:
        print_json(verdict)
    else:
        page = Page(lang, wants_colour())
        page.write(verdict["message"], style="good" if verdict["ok"] else "bad", hang=0)
        print(page.text())
    return 0 if verdict["ok"] else 1
