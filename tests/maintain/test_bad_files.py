"""Each file of tests/bad is added to a sound pack, and ends with all that `lint` then says.

After a deliberate change to a message, run with REWRITE_BAD_FILES=1 and review the difference.
"""

import os

import pytest
from maintaining import copy_shop, write

from places import ROOT

MARK = "\n# $ normtrace lint\n"
PLACES = {
    "modules": "rules/shop/{}",
    "tables": "tables/shop/{}",
    "amendments": "rules/shop/amendments/{}",
    "packs": "rules/shop/pack.yaml",
}
FILES = sorted((ROOT / "tests" / "bad").glob("*/*.yaml"))


@pytest.mark.parametrize("file", FILES, ids=lambda file: f"{file.parent.name}/{file.stem}")
def test_the_slip_gets_its_message(file, cli, tmp_path, monkeypatch):
    rules, _, expected = file.read_text(encoding="utf-8").partition(MARK)
    shop = copy_shop(tmp_path / "shop")
    write(shop, PLACES[file.parent.name].format(file.name), rules)
    monkeypatch.chdir(shop)
    ran = cli("lint", "shop", "--rules", ".")
    *findings, _ = ran.out.replace(os.sep, "/").splitlines()
    said = "".join(f"# {line}\n" for line in findings if line)
    if os.environ.get("REWRITE_BAD_FILES"):
        file.write_text(rules + MARK + said, encoding="utf-8")
    assert (ran.status, said) == (1, expected)
