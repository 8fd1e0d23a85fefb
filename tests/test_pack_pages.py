"""Every `normtrace calc` example on a pack's page runs, and gives the figures that the page quotes.

An example is a line of a `sh` block, a code span, or a code span in a table column headed `normtrace calc …`.
A line of a block quotes figures in its comment: `# S_m = 1767 Pa; mu = 1`.
"""

import re
import shlex
from decimal import Decimal

import pytest

from places import ROOT

PAGES = sorted((ROOT / "docs" / "packs").glob("*.md"))
COMMAND = "normtrace calc "
BLOCK = re.compile(r"```sh\n(.*?)```", re.DOTALL)
FIGURE = re.compile(r"([\w.\[\]]+) = (-?\d+(?:\.\d+)?) ?([^;]*)")


def examples(page):
    text = page.read_text(encoding="utf-8")
    lines = re.sub(r"\\\n\s*", "", "".join(BLOCK.findall(text))).splitlines()
    prose = BLOCK.sub("", text)
    lines += [" ".join(span.split()) for span in re.findall(rf"`({COMMAND}[^`…]+)`", prose)]
    for rows in re.findall(rf"\| `{COMMAND}…` \|\n((?:\|.*\n)+)", prose):
        lines += [COMMAND + span for span in re.findall(r"\| `([^`]+)` \|$", rows, re.MULTILINE)]
    return [line for line in lines if line.startswith(COMMAND)]


EXAMPLES = [
    pytest.param(line, id=f"{page.stem}:{line.split()[2].rpartition('/')[2]}")
    for page in PAGES
    for line in examples(page)
]


@pytest.mark.parametrize("line", EXAMPLES)
def test_example(line, cli, monkeypatch):
    monkeypatch.chdir(ROOT)
    ran = cli(*shlex.split(line, comments=True)[1:], "--json")
    assert ran.status in (0, 1), ran.out + ran.err
    assert ran.json["results"] or ran.json["checks"]
    assert not [warning for warning in ran.json["warnings"] if warning["code"] == "unused_input"]
    for name, figure, unit in FIGURE.findall(line.partition(" # ")[2]):
        result = ran.json["results"][name]
        half_of_last_digit = 0.5 * 10 ** Decimal(figure).as_tuple().exponent
        assert result["value"] == pytest.approx(float(figure), abs=half_of_last_digit), name
        assert result["unit"] == unit.strip(), name


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_page_has_examples(page):
    assert examples(page)


def test_every_listed_load_module_has_an_example(cli):
    listed = set(re.findall(r"dbn_loads\.\w+", cli("list", "dbn_loads").out))
    shown = {line.split()[2] for page in PAGES for line in examples(page)}
    for path in [name for name in shown if name.endswith(".yaml")]:
        shown |= set(re.findall(r"^calc: (\S+)", (ROOT / path).read_text(encoding="utf-8"), re.MULTILINE))
    assert "dbn_loads.snow" in listed
    assert not listed - shown
