"""The wheel works away from the checkout."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

from hatchling.builders.wheel import WheelBuilder

from places import GUIDE, KYIV, ROOT

EDIT_AN_OVERLAY = """
import normtrace, pathlib
normtrace.run.programs._SETTLED_NS = 0
def moment():
    return [normtrace.calc("guide.purlin", {"span": 6, "q": 2}, "M", "2025-01-01", "office")["M"].value for _ in "abc"]
before, file = moment(), pathlib.Path("office/rules/guide/purlin.yaml")
file.write_text(file.read_text().replace("/ 8", "/ 4"))
print([before[-1], moment()[0]])
"""


def test_the_wheel_carries_its_rules_and_pages(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")

    def run(*words):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "site"), "PYTHONUTF8": "1"}
        return subprocess.run(
            [sys.executable, *words], cwd=tmp_path, env=environment, capture_output=True, check=True
        ).stdout

    where = run("-c", "from normtrace.load.directories import builtin_directory; print(builtin_directory())")
    assert where.decode().startswith(str((tmp_path / "site").resolve()))
    pairs = (f"{name}={value}" for name, value in KYIV.items())
    answer = json.loads(run("-m", "normtrace", "calc", "dbn_loads.snow", *pairs, "--json", "-o", "snow.html"))
    assert answer["results"]["S_m"] == {"value": 1767, "unit": "Pa"}
    shutil.copytree(GUIDE, tmp_path / "office")
    assert json.loads(run("-c", EDIT_AN_OVERLAY)) == [9, 18]
    assert "1767" in (tmp_path / "snow.html").read_text(encoding="utf-8")
