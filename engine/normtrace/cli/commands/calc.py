import click

import normtrace
from normtrace.cli.console import print_json, wants_colour
from normtrace.cli.options import common_options, date_option, want_option
from normtrace.cli.question import read_question


@click.command("calc")
@click.argument("target", metavar="CALC|CASE.yaml")
@click.argument("pairs", metavar="[NAME=VALUE]...", nargs=-1)
@want_option
@date_option
@click.option("--brief", is_flag=True, help="Leave out the steps.")
@common_options
def command(
    target: str,
    pairs: tuple[str, ...],
    want: tuple[str, ...],
    date: str | None,
    brief: bool,
    rules: tuple[str, ...],
    lang: str,
    as_json: bool,
) -> int:
    """Answer a question, with each step traced to its clause.

    A value is a bare number in the input's unit, or text with a unit: "q=1,5 kPa". Any node may be given.
    """
    derivation = normtrace.calc(*read_question(target, pairs, want, date), rules=rules)
    document = derivation.to_dict(lang)
    if as_json:
        print_json(document)
    else:
        from normtrace.terminal.derivation import derivation_text

        print(derivation_text(document, brief, wants_colour()))
    return 0 if derivation.ok else 1
