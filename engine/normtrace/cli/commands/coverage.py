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
@click.option("--no-cases", is_flag=True, help="List the contents only.")
@common_options
def command(pack: str, cases: tuple[str, ...], no_cases: bool, rules: tuple[str, ...], lang: str, as_json: bool) -> int:
    """What encodes each item of a norm, and what no test case reaches.

    Exit status 1 if an item is missing.
    """
    from normtrace.load.library import Library
    from normtrace.maintain.contents import STATUSES, content_items
    from normtrace.maintain.coverage_page import write_contents, write_reach
    from normtrace.maintain.editions import load_editions, require_pack, sound
    from normtrace.maintain.exercise import exercise, usual_case_folders

    library = Library(rule_directories(rules))
    require_pack(library, pack)
    for path in cases:
        if not os.path.exists(path):
            raise NormtraceError("bad_value", f"there is no file or folder {path}", f"немає файлу чи теки {path}")
    editions = [sound(loaded) for loaded in load_editions(library, pack)]
    items = content_items(editions)
    report: dict[str, Any] = {
        "pack": pack,
        "norm": editions[-1].loader.editions[pack].pack.designation,
        "items": items,
        "summary": {status: sum(item["status"] == status for item in items) for status in STATUSES},
    }
    if not as_json:  # before the cases run, which may take a while
        print(write_contents(Page(lang, wants_colour()), report).text(), flush=True)
    paths = [] if no_cases else list(cases) or usual_case_folders(library, pack)
    report["cases"] = exercise(editions, paths, rules) if paths else None
    if as_json:
        print_json(report)
    elif not no_cases:
        print("\n" + write_reach(Page(lang, wants_colour()), report).text())
    return 1 if report["summary"]["missing"] else 0
