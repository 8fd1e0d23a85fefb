"""Each example in docs/language.md is part of a file that the cases run."""

import re

import pytest
import yaml

from places import GUIDE, ROOT

BLOCKS = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / "language.md").read_text(encoding="utf-8"), re.DOTALL)


def holds(whole, part):
    if isinstance(part, dict):
        return isinstance(whole, dict) and all(key in whole and holds(whole[key], part[key]) for key in part)
    return whole[: len(part)] == part if isinstance(part, list) and isinstance(whole, list) else whole == part


@pytest.fixture(scope="module")
def sections():
    files = [yaml.safe_load(path.read_text(encoding="utf-8")) for path in GUIDE.rglob("*.yaml")]
    return files + [file["nodes"] for file in files if "nodes" in file]


@pytest.mark.parametrize("block", BLOCKS, ids=lambda block: block.split(":")[0])
def test_example_is_in_the_guide_pack(block, sections):
    for key, value in yaml.safe_load(block).items():
        assert any(holds(section, {key: value}) for section in sections), key
