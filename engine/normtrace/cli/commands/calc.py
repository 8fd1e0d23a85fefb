import os

import click

import normtrace
from normtrace.cli.console import print_json, wants_colour
from normtrace.cli.options import common_options, date_option, want_option
from normtrace.cli.question import read_question
from normtrace.errors import NormtraceError


@click.command("calc")
@click.argument("target", metavar="CALC|CASE.yaml")
@click.argument("pairs", metavar="[NAME=VALUE]...", nargs=-1)
@want_option
@date_option
@click.option("--brief", is_flag=True, help="Leave out the steps.")
@click.option("--explain", is_flag=True, help="Give each result's closed form and its sensitivity to the inputs.")
@click.option(
    "-o",
    "--output",
    "reports",
    metavar="FILE",
    multiple=True,
    help="Write a report: .html, .docx, .pdf, .md or .json. Repeatable.",
)
@common_options
def command(
    target: str,
    pairs: tuple[str, ...],
    want: tuple[str, ...],
    date: str | None,
    brief: bool,
    explain: bool,
    reports: tuple[str, ...],
    rules: tuple[str, ...],
    lang: str,
    as_json: bool,
) -> int:
    """Answer a question, with each step traced to its clause.

    A value is a bare number in the input's unit, or text with a unit: "q=1,5 kPa". Any node may be given.
    """
    for path in reports:
        _check_report(path, target)
    asked = read_question(target, pairs, want, date)
    derivation = normtrace.calc(*asked, rules=rules)
    document = derivation.to_dict(lang)
    for path in reports:
        from normtrace.report import write_report

        write_report(document, path)
    if explain:
        document["explanation"] = normtrace.explain(*asked, rules=rules, lang=lang)
    if as_json:
        print_json(document)
    else:
        from normtrace.terminal.derivation import derivation_text

        print(derivation_text(document, brief or explain or bool(reports), wants_colour()))
        if explain:
            from normtrace.terminal.analysis import explanation_text

            print("\n" + explanation_text(document["explanation"], lang, wants_colour()))
        for path in reports:
            print(f"{'Звіт' if lang == 'uk' else 'Report'}: {path}")
    return 0 if derivation.ok else 1


def _check_report(path: str, target: str) -> None:
    from normtrace.report import check_destination

    check_destination(path)
    if os.path.isfile(path) and os.path.isfile(target) and os.path.samefile(path, target):
        raise NormtraceError(
            "bad_value",
            f"the report would overwrite the case file {target}; give it another name",
            f"звіт замінив би файл вихідних даних {target}; дайте йому інше ім'я",
        )
