import os
from typing import Any

import click

from normtrace.cli.console import print_json, wants_colour
from normtrace.cli.options import common_options
from normtrace.errors import NormtraceError
from normtrace.load.directories import rule_directories
from normtrace.terminal.page import Page


@click.command("coverage")
@click.argument("pack")
@click.option("--cases", metavar="FILE|FOLDER", multiple=True, help="Test cases to run. Default: tests/cases/PACK.")
@click.option("--run-cases/--no-cases", default=None, help="Default: run them, but with --json only if named.")
@click.option("--readings", "as_readings", is_flag=True, help="Print the doubtful readings instead, as Markdown.")
@common_options
def command(
    pack: str,
    cases: tuple[str, ...],
    run_cases: bool | None,
    as_readings: bool,
    rules: tuple[str, ...],
    lang: str,
    as_json: bool,
) -> int:
    """List what encodes each item of a norm, and what no test case reaches.

    Exit status 1 if an item is missing.
    """
    from normtrace.load.library import Library
    from normtrace.maintain.contents import STATUSES, content_items
    from normtrace.maintain.coverage_page import write_contents, write_reach
    from normtrace.maintain.editions import load_editions, require_pack, sound
    from normtrace.maintain.readings import readings
    from normtrace.maintain.readings_page import readings_page

    library = Library(rule_directories(rules))
    require_pack(library, pack)
    for path in cases:
        if not os.path.exists(path):
            raise NormtraceError("bad_value", f"there is no file or folder {path}", f"немає файлу чи теки {path}")
    editions = [sound(loaded) for loaded in load_editions(library, pack)]
    report: dict[str, Any] = {"pack": pack, "norm": editions[-1].loader.editions[pack].pack.designation}
    if as_readings:
        found = readings(editions, lang)
        if as_json:
            print_json(report | {"readings": found})
        else:
            print(readings_page(pack, report["norm"], found, lang))
        return 0
    items = content_items(editions)
    summary = {status: sum(item["status"] == status for item in items) for status in STATUSES}
    report |= {"items": items, "summary": summary, "cases": None}
    if not as_json:  # the listing does not wait for the cases
        print(write_contents(Page(lang, wants_colour()), report).text(), flush=True)
    if bool(cases or not as_json) if run_cases is None else run_cases:
        from normtrace.maintain.exercise import exercise, usual_case_folders

        paths = cases or usual_case_folders(library, pack)
        report["cases"] = exercise(editions, paths, rules) if paths else None
        if not as_json:
            print("\n" + write_reach(Page(lang, wants_colour()), report).text())
    if as_json:
        print_json(report)
    return 1 if summary["missing"] else 0
