import os
from typing import Any

import click

from normtrace.cases.files import files_under, read_tests
from normtrace.cases.runner import failures
from normtrace.cli.console import print_json, wants_colour
from normtrace.cli.options import common_options
from normtrace.errors import NormtraceError
from normtrace.load.directories import rule_directories
from normtrace.terminal.page import Page


@click.command("test")
@click.argument("paths", metavar="[FILE|FOLDER]...", nargs=-1)
@click.option("-k", "--match", metavar="TEXT", default="", help="Run only the cases whose name or calc holds TEXT.")
@common_options
def command(paths: tuple[str, ...], match: str, rules: tuple[str, ...], lang: str, as_json: bool) -> int:
    """Run test cases.

    By default those under tests/ of each --rules directory, or else under tests/cases here.
    """
    rule_directories(rules)
    usual = [os.path.join(root, "tests") for root in rules] or [os.path.join("tests", "cases")]
    cases = [case for file in files_under(paths or filter(os.path.isdir, usual)) for case in read_tests(file)]
    cases = [case for case in cases if match.casefold() in f"{case.name} {case.calc}".casefold()]
    if not cases:
        en, uk = "no test cases were found; name a file or a folder", "тестів не знайдено; вкажіть файл або теку"
        raise NormtraceError("bad_value", en, uk)
    outcomes: list[dict[str, Any]] = []
    for case in cases:
        found = failures(case, rules)
        outcomes.append(
            {"name": case.name, "file": case.at.path, "line": case.at.line, "ok": not found, "failures": found}
        )
        if found and not as_json:
            page = Page(lang, wants_colour())
            page.write(f"FAIL {case.at.path}:{case.at.line}: {case.name}", style="bad")
            for line in "\n".join(found).split("\n"):
                page.write(line, 2)
            print(page.text(), flush=True)
    failed = sum(not outcome["ok"] for outcome in outcomes)
    passed = len(outcomes) - failed
    if as_json:
        print_json({"passed": passed, "failed": failed, "cases": outcomes})
    else:
        print(f"пройдено: {passed}, не пройдено: {failed}" if lang == "uk" else f"{passed} passed, {failed} failed")
    return 1 if failed else 0
