import sys

import click

from normtrace.api import load, wanted_names
from normtrace.catalogue.inputs import describe_calculation
from normtrace.catalogue.template import template
from normtrace.cli.console import print_json
from normtrace.cli.options import common_options, date_option, want_option
from normtrace.derivation.document import in_language
from normtrace.typed.dates import read_date


@click.command("template")
@click.argument("calc")
@want_option
@date_option
@common_options
def command(
    calc: str, want: tuple[str, ...], date: str | None, rules: tuple[str, ...], lang: str, as_json: bool
) -> None:
    """Print a commented case file to fill in."""
    day, names = read_date(date), wanted_names(",".join(want))
    calculation = in_language(describe_calculation(load(calc, day, rules), names), lang)
    pinned = {key: value for key, value in (("want", names), ("date", date and day)) if value}
    if as_json:
        required = [about["name"] for about in calculation["inputs"] if about["required"]]
        print_json({"calc": calculation["id"], "given": dict.fromkeys(required), **pinned})
    else:
        sys.stdout.write(template(calculation, day, lang, set(pinned)))
