"""The options that commands share."""

from collections.abc import Callable
from typing import Any

import click

from normtrace.cli.console import system_language

Command = Callable[..., Any]

date_option = click.option("--date", metavar="YYYY-MM-DD", help="Picks the edition of each norm. Default: today.")
want_option = click.option("--want", metavar="A,B", multiple=True, help="The results. Default: the module's outputs.")


def common_options(command: Command) -> Command:
    """Adds the arguments `rules`, `lang` and `as_json`."""
    options = (
        click.option("--json", "as_json", is_flag=True, help="Print JSON, refusals included."),
        click.option("--lang", type=click.Choice(["uk", "en"]), default=system_language, help="Default: the locale's."),
        click.option("--rules", metavar="DIR", multiple=True, help="Add the packs and amendments in DIR. Repeatable."),
    )
    for option in options:
        command = option(command)
    return command
