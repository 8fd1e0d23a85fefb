"""Runs the commands of docs/maintainers.md. Each line shown under one must be in what it prints."""

import re
import shlex

import pytest

from places import ROOT

PAGE = (ROOT / "docs" / "maintainers.md").read_text(encoding="utf-8")
BLOCKS = re.findall(r"```console\n(.*?)```", PAGE, re.DOTALL)
COMMANDS = [part.splitlines() for block in BLOCKS for part in re.split(r"(?m)^\$ ", block)[1:]]


def squeezed(text):
    return " ".join(text.split())


@pytest.mark.parametrize("lines", COMMANDS, ids=lambda lines: lines[0])
def test_a_command_prints_what_the_page_shows(cli, monkeypatch, lines):
    monkeypatch.chdir(ROOT)
    ran = cli(*shlex.split(lines[0])[1:])
    assert ran.status == 0, ran.out + ran.err
    assert [line for line in lines[1:] if line.strip() != "…" and squeezed(line) not in squeezed(ran.out)] == []


@pytest.mark.parametrize(
    ("start", "file"),
    [
        ("in_force_from:", "docs/examples/amendment-2/rules/dbn_loads/amendments/amendment_2.yaml"),
        ("tables/shop/", "tests/bad/tables/decimal_comma.yaml"),
    ],
)
def test_an_excerpt_is_from_its_file(start, file):
    (excerpt,) = re.findall(rf"```\w+\n({start}.*?)```", PAGE, re.DOTALL)
    text = (ROOT / file).read_text(encoding="utf-8")
    assert [line for line in excerpt.splitlines() if "# …" not in line and line not in text] == []
