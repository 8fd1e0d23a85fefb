import click

from normtrace.cli.console import print_json
from normtrace.cli.options import common_options, date_option, want_option
from normtrace.cli.question import read_question
from normtrace.terminal.analysis import solution_text


@click.command("solve")
@click.argument("target", metavar="CALC|CASE.yaml")
@click.argument("pairs", metavar="[NAME=VALUE]...", nargs=-1)
@click.option("--for", "unknown", metavar="INPUT", required=True, help="The input to find.")
@click.option("--until", metavar="RESULT=VALUE|CHECK", help="What to reach. Default: the limit of any check.")
@click.option("--from", "start", metavar="VALUE", help="Start of the range to look in. Default: the input's own.")
@click.option("--to", "end", metavar="VALUE", help="End of that range.")
@want_option
@date_option
@common_options
def command(
    target: str,
    pairs: tuple[str, ...],
    unknown: str,
    until: str | None,
    start: str | None,
    end: str | None,
    want: tuple[str, ...],
    date: str | None,
    rules: tuple[str, ...],
    lang: str,
    as_json: bool,
) -> None:
    """Find the input at which a result reaches a value, or a check its limit."""
    from normtrace.audit.solving import solve

    asked = read_question(target, pairs, want, date)
    solution = solve(asked.calc, asked.given, unknown, until, (start, end), asked.want, asked.date, rules, lang)
    if as_json:
        print_json(solution)
    else:
        print(solution_text(solution, lang))
