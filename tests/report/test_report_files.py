"""`calc -o`: a report is written whole or not at all."""

import json
import os
import stat
import sys

import pytest

import normtrace
from normtrace.report import render, write_report
from places import KYIV

SNOW = ["calc", "dbn_loads.snow", *(f"{name}={value}" for name, value in KYIV.items())]


@pytest.fixture(scope="module")
def document():
    return normtrace.calc("dbn_loads.snow", KYIV).to_dict("en")


def test_several_reports_at_once_and_the_json_verifies(cli, tmp_path):
    done = cli(*SNOW, "--lang", "uk", "-o", tmp_path / "звіт.HTML", "-o", tmp_path / "a.json")
    assert done.status == 0 and "звіт.HTML" in done.out
    assert '<html lang="uk">' in (tmp_path / "звіт.HTML").read_text(encoding="utf-8")
    assert cli("verify", tmp_path / "a.json").status == 0


def test_a_failed_check_still_gets_its_report(cli, tmp_path, scratch_pack):
    rules = scratch_pack({"x": {"input": {}}, "fits": {"check": "x <= 1"}})
    assert cli("calc", "t.m", "x=2", "--rules", rules, "-o", tmp_path / "a.md").status == 1
    assert "FAILS: 1 of 1" in (tmp_path / "a.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(("name", "told"), [("a.txt", ".docx"), ("a", ".docx"), ("absent/a.md", "no folder")])
def test_a_bad_path_is_refused_before_any_report_is_written(cli, tmp_path, name, told):
    done = cli(*SNOW, "-o", tmp_path / "good.md", "-o", tmp_path / name)
    assert done.status == 2 and told in done.err
    assert not list(tmp_path.iterdir())


def test_a_refused_calculation_leaves_the_earlier_report(cli, tmp_path):
    (tmp_path / "a.md").write_text("earlier")
    assert cli(*SNOW[:3], "-o", tmp_path / "a.md").status == 2
    assert (tmp_path / "a.md").read_text() == "earlier"


def test_the_case_file_is_never_overwritten(cli, tmp_path):
    case = json.dumps({"calc": "dbn_loads.snow", "given": KYIV})
    (tmp_path / "case.json").write_text(case)
    done = cli("calc", tmp_path / "case.json", "-o", tmp_path / "case.json")
    assert done.status == 2 and "overwrite" in done.err
    assert (tmp_path / "case.json").read_text() == case


def test_a_full_disk_leaves_the_earlier_report_and_no_draft(document, tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "a.md").write_text("earlier")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(normtrace.NormtraceError, match="No space left"):
        write_report(document, tmp_path / "a.md")
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("a.md", "earlier")]


@pytest.mark.skipif(os.name != "posix", reason="file modes")
def test_a_new_report_has_ordinary_permissions_and_a_replaced_one_keeps_its_own(document, tmp_path):
    (tmp_path / "ordinary").touch()
    write_report(document, tmp_path / "a.md")
    assert (tmp_path / "a.md").stat().st_mode == (tmp_path / "ordinary").stat().st_mode
    (tmp_path / "a.md").chmod(0o640)
    write_report(document, tmp_path / "a.md")
    assert stat.S_IMODE((tmp_path / "a.md").stat().st_mode) == 0o640


def test_without_typst_a_pdf_is_refused_with_the_cure(document, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    with pytest.raises(normtrace.NormtraceError, match="pip install"):
        render(document, ".pdf")


def test_data_that_is_no_derivation_is_refused():
    with pytest.raises(normtrace.NormtraceError, match="not a saved derivation"):
        render({"calc": "dbn_loads.snow", "given": KYIV}, ".html")
