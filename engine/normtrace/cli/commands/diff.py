import os
import re

import click

from normtrace.cases.files import files_under, read_questions
from normtrace.cli.console import print_json, wants_colour
from normtrace.cli.options import common_options
from normtrace.errors import NormtraceError, quoted
from normtrace.load.directories import rule_directories
from normtrace.load.library import Library
from normtrace.maintain.movements import Side, movement
from normtrace.terminal.page import Page
from normtrace.typed.dates import read_date


@click.command("diff")
@click.argument("pack")
@click.argument("paths", metavar="[CASES]...", nargs=-1)
@click.option("--from", "start", metavar="DATE|DIR", help="The rules before: on a date, or with a directory added.")
@click.option("--to", "end", metavar="DATE|DIR", help="The rules after. A side that is left out is the usual rules.")
@click.option("--date", metavar="YYYY-MM-DD", help="For a side that is not a date. Default: today, or a case's own.")
@click.option("--cases", metavar="FILE|FOLDER", multiple=True, help="The same as CASES. Repeatable.")
@common_options
def command(
    pack: str,
    paths: tuple[str, ...],
    start: str | None,
    end: str | None,
    date: str | None,
    cases: tuple[str, ...],
    rules: tuple[str, ...],
    lang: str,
    as_json: bool,
) -> int:
    """Compare a pack on two dates, or in two rule directories.

    CASES are case files, test files or folders of them; each case is run on both sides to show what moves.
    """
    from normtrace.maintain.changes import changes, left_idle
    from normtrace.maintain.diff_page import write_diff
    from normtrace.maintain.editions import load_pack, require_pack, sound

    if start is None and end is None:
        en = "give --from, --to or both, as dates or directories"
        raise NormtraceError("bad_value", en, "задайте --from, --to або обидва: дати чи каталоги")
    sides = [_side(text, date, rules) for text in (start, end)]
    if any(side.date for side in sides):  # against a named date, a case's own date has no say
        sides = [side._replace(date=read_date(side.date)) for side in sides]
    libraries = {side.rules: Library(rule_directories(side.rules)) for side in sides}
    if not libraries[sides[0].rules].roots(pack):
        require_pack(libraries[sides[1].rules], pack)
    questions = [case for file in files_under([*paths, *cases]) for case in read_questions(file)]
    if (paths or cases) and not questions:
        raise NormtraceError("bad_value", "no cases were found there", "там не знайдено жодного прикладу")
    before, after = (sound(load_pack(libraries[side.rules], pack, read_date(side.date))) for side in sides)
    report = {
        "pack": pack,
        "from": {"date": before.loader.date, "rules": list(sides[0].rules)},
        "to": {"date": after.loader.date, "rules": list(sides[1].rules)},
        "changes": changes(before, after, lang),
        "left_idle": left_idle(before, after),
        "cases": [movement(case, sides[0], sides[1], lang) for case in questions],
    }
    if as_json:
        print_json(report)
    else:
        print(write_diff(Page(lang, wants_colour()), report).text())
    return 0


def _side(text: str | None, date: str | None, rules: tuple[str, ...]) -> Side:
    if text is not None and re.fullmatch(r"\d+([-.])\d+\1\d+", text.strip()):
        return Side(read_date(text), rules)
    if text is not None and not os.path.isdir(text):
        en = f"{quoted(text)} is neither a date, such as 2019-01-31, nor a directory"
        raise NormtraceError("bad_value", en, f"{quoted(text)} — не дата, як 2019-01-31, і не каталог")
    return Side(None if date is None else read_date(date), rules if text is None else (*rules, text))
