"""Whatever state the cache is in, a new process gives the right answer."""

import json
import os
import pickle
import shutil
import subprocess
import sys

import pytest

import normtrace
from normtrace.cases.files import read_tests
from normtrace.derivation.document import derive
from normtrace.load.directories import rule_directories
from normtrace.plan.build import build_plan
from normtrace.run.program import Program
from normtrace.run.question import Question
from places import GUIDE

# It prints M, and whether the plan had to be built.
ASK = """
import json, sys, normtrace
value = normtrace.calc("guide.purlin", {"span": 6, "q": 2}, ["M"], sys.argv[2], sys.argv[1])["M"].value
print(json.dumps([value, "sympy" in sys.modules]))
"""


class Office:
    def __init__(self, folder):
        self.rules, self.cache = shutil.copytree(GUIDE, folder / "office"), folder / "cache"

    def start(self, date="2025-01-01"):
        environment = os.environ | {"NORMTRACE_CACHE": str(self.cache)}
        return subprocess.Popen([sys.executable, "-c", ASK, self.rules, date], env=environment, stdout=subprocess.PIPE)

    def ask(self, date="2025-01-01"):
        return json.loads(self.start(date).communicate()[0])

    def edit(self, old, new):
        """Keeps the file's size and time, as some tools do."""
        file = self.rules / "rules/guide/purlin.yaml"
        before = file.stat()
        file.write_text(file.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
        os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))

    def amend(self):
        text = "title: {uk: З, en: A}\nin_force_from: 2024-06-01\nreplace: {purlin.M: {unit: kN*m, expr: q * span**2}}"
        (self.rules / "rules/guide/amendments/early.yaml").write_text(text, encoding="utf-8")


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path)


def test_a_plan_is_kept_until_its_rules_or_edition_change(office):
    assert [office.ask(), office.ask("2025-12-31"), office.ask("2026-01-01")] == [[9, True], [9, False], [7.2, True]]
    office.edit("/ 8", "/ 4")
    assert office.ask() == [18, True]
    office.amend()
    assert office.ask() == [72, True]


def test_a_running_program_sees_an_edit(office, monkeypatch):
    monkeypatch.setattr("normtrace.run.programs._SETTLED_NS", 0)

    def moments():
        return {
            normtrace.calc("guide.purlin", {"span": 6, "q": 2}, ["M"], "2025-01-01", office.rules)["M"].value
            for _ in range(5)
        }

    assert moments() == {9}
    office.edit("/ 8", "/ 4")
    assert moments() == {18}
    office.amend()
    assert moments() == {72}


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-20], lambda data: data.replace(b"8.0", b"4.0")]
)
def test_a_damaged_cache(office, damage):
    office.ask()
    (file,) = office.cache.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert office.ask() == [9, True]


def test_a_read_only_cache(office):
    office.ask()
    office.cache.chmod(0o500)
    office.edit("/ 8", "/ 4")
    assert office.ask()[0] == 18
    office.cache.chmod(0o700)


def test_a_cache_that_even_root_cannot_write(office):
    office.cache.write_text("a file in the folder's place")
    assert office.ask() == [9, True]


def test_processes_at_once(office):
    running = [office.start(date) for date in ("2025-01-01", "2026-01-01", "2025-01-01")]
    assert [json.loads(process.communicate()[0])[0] for process in running] == [9, 7.2, 9]
    assert (office.ask()[0], office.ask("2026-01-01")[0]) == (9, 7.2)


@pytest.mark.parametrize("file", sorted((GUIDE / "tests").glob("*.yaml")), ids=lambda file: file.stem)
def test_a_stored_plan_derives_what_a_new_one_does(file):
    for case in (
        case for case in read_tests(str(file)) if "expect" in case.spec and None not in case.spec["expect"].values()
    ):
        plan = build_plan(case.calc, case.date or "2025-01-01", rule_directories(GUIDE))
        new, stored = (Question(Program(own), case.spec["expect"]) for own in (plan, pickle.loads(pickle.dumps(plan))))
        assert derive(stored, case.given, "", None) == derive(new, case.given, "", None), case.name
