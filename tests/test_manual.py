"""The manual's commands run, and its links lead somewhere."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from places import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", ["docs/using.md", "docs/verifying.md"])
def test_commands(page, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "docs/examples", "docs/examples")
    for line in "".join(blocks(page, "sh")).splitlines():
        command, _, file = line.partition(" > ")
        ran = cli(*shlex.split(command, comments=True)[1:])
        assert ran.status == 0 and ran.out, line
        if file:
            Path(file).write_text(ran.out, encoding="utf-8")


def test_python_example():
    (example,) = blocks("docs/integrating.md", "python")
    names = {}
    exec(example, names)
    assert names["derivation"]["S_m"].value == 1767


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\(([^)#\s]+)", prose)
    assert not [target for target in targets if "://" not in target and not (page.parent / target).exists()]
