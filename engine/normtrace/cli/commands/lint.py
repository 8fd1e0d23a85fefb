import os

import click

from normtrace.cli.console import print_json, wants_colour
from normtrace.cli.options import common_options
from normtrace.errors import Finding
from normtrace.load.directories import rule_directories
from normtrace.terminal.page import harmless


@click.command("lint")
@click.argument("packs", metavar="[PACK]...", nargs=-1)
@common_options
def command(packs: tuple[str, ...], rules: tuple[str, ...], lang: str, as_json: bool) -> int:
    """Find slips in the rule files, in every edition.

    By default in all packs, those of each --rules directory included.
    """
    from normtrace.maintain.lint import lint

    names, found = lint(rule_directories(rules), packs)
    findings = [_from_here(finding) for finding in found]
    if as_json:
        print_json({"ok": not findings, "packs": names, "findings": [finding.to_dict() for finding in findings]})
        return 1 if findings else 0
    for finding in findings:
        head, *rest = map(harmless, finding.render().split("\n"))
        print(f"\x1b[1m{head}\x1b[0m" if wants_colour() else head, *rest, "", sep="\n")
    count = f"{len(findings) or 'no'} finding{'' if len(findings) == 1 else 's'} in"
    print(f"зауважень: {len(findings)}; пакети:" if lang == "uk" else count, harmless(", ".join(names)))
    return 1 if findings else 0


def _from_here(finding: Finding) -> Finding:
    """A file under the current folder goes by its relative path."""
    here = os.path.join(os.path.realpath(os.curdir), "")
    at = finding.at._replace(path=finding.at.path.removeprefix(here) if here != os.sep else finding.at.path)
    return finding._replace(at=at)
