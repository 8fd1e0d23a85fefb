import pytest
from maintaining import FACTORS, SHELF, add_store, amend, copy_shop, edit, write

from normtrace.load.directories import rule_directories
from normtrace.load.library import Library
from normtrace.maintain.editions import LATEST, load_pack
from normtrace.maintain.meaning import WORDING, node_meaning

CASE = "calc: shop.shelf\ngiven: {span: 2, goods: books, M_u: 0.65}\n"
HEAVIER = 'replace: {shelf.q: {title: Load, clause: "2", unit: kN/m, expr: "1.25[kN/m]"}}'


@pytest.fixture
def old(tmp_path):
    return copy_shop(tmp_path / "old")


@pytest.fixture
def new(tmp_path):
    return copy_shop(tmp_path / "new")


def between(cli, old, new, *more):
    ran = cli("diff", "shop", "--from", old, "--to", new, *more, "--json")
    assert ran.status == 0
    return ran.json


def summary(report):
    return {c["id"]: (c["change"], [field["field"] for field in c["fields"]]) for c in report["changes"]}


def test_formatting_is_no_change(cli, old, new):
    edit(new, SHELF, "k * q * span**2 / 8", "(k*q) * (span ** 2)/8.0")
    edit(new, SHELF, "3[m]", "3000[mm]")
    edit(new, SHELF, "[books, tools, other]", "[other, tools, books]")
    edit(new, SHELF, "nodes:", "# A comment.\nnodes:")
    edit(new, FACTORS, "unit: m,", "unit: cm,")
    edit(new, FACTORS, "[1, 1.0]\n  - [2, 1.2]\n  - [3, 1.5]", "[300, 1.50]\n  - [200, 1.20]\n  - [100, 1]")
    assert between(cli, old, new)["changes"] == []


@pytest.mark.parametrize(
    ("was", "now", "node", "field"),
    [
        ("/ 8", "/ 10", "M", "expr"),
        ("k * q * span**2 / 8", "k * q * span**2 * 8", "M", "expr"),
        ("M <= M_u", "M < M_u", "strength", "check"),
        ("3[m]", "3[km]", "short", "require"),
        ("2[kN/m]", "2.5[kN/m]", "q", "cases"),
        ("Span, unit: m,", "Span, unit: cm,", "span", "unit"),
        ("kN*m, input: {above: 0}", "kN*m, input: {min: 0}", "M_u", "input"),
        ("kN*m, input: {above: 0}", "kN*m, input: {above: 0, default: 1}", "M_u", "default"),
        ("title: Strength,", "title: Strength, applies: k > 1,", "strength", "applies"),
    ],
)
def test_a_change_of_meaning_is_found(cli, old, new, was, now, node, field):
    edit(new, SHELF, was, now)
    report = between(cli, old, new)
    assert summary(report) == {f"shop.shelf.{node}": ("changed", [field])}
    assert not report["changes"][0]["wording_only"]


def test_a_change_of_words_is_marked_and_shown_in_either_language(cli, old, new):
    edit(new, SHELF, "title: Moment", "title: {en: Moment, uk: Момент}")
    (change,) = between(cli, old, new)["changes"]
    assert change["wording_only"]
    assert change["fields"] == [{"field": "title", "before": ["Moment / Moment"], "after": ["Момент / Moment"]}]


def test_cells_are_compared_one_by_one(cli, old, new):
    edit(new, FACTORS, "[2, 1.2]\n  - [3, 1.5]", '[2, 1.25]\n  - [3, "-"]\n  - [4, 2]')
    (change,) = between(cli, old, new)["changes"]
    cells = [(c["at"], c["before"] and c["before"]["value"], c["after"]["value"]) for c in change["cells"]]
    assert cells == [({"span": "2 m"}, 1.2, 1.25), ({"span": "3 m"}, 1.5, None), ({"span": "4 m"}, None, 2)]
    assert "span = 2 m  k  1.2 → 1.25" in cli("diff", "shop", "--from", old, "--to", new).out


def test_the_order_of_rows_counts_where_a_list_takes_them(cli, old, new):
    for root in (old, new):
        write(root, "rules/shop/rows.yaml", "{outputs: [rows], nodes: {rows: {list: {table: factors}}}}")
    edit(new, FACTORS, "[1, 1.0]\n  - [2, 1.2]\n  - [3, 1.5]", "[3, 1.5]\n  - [2, 1.2]\n  - [1, 1.0]")
    assert summary(between(cli, old, new)) == {"shop.factors": ("changed", ["order"])}


def test_dates_move_results_and_verdicts(cli, new):
    amend(new, HEAVIER)
    case = write(new, "case.yaml", CASE + "date: 2021-01-01\n")
    report = between(cli, "2023-12-31", "01.01.2024", case, "--rules", new)
    (moved,) = report["cases"]
    (result,), (check,) = moved["results"], moved["checks"]
    # 1.2 * q * 2^2 / 8 with q of 1 and of 1.25 kN/m, against 0.65 kN*m
    assert [result[key] for key in ("name", "before", "after", "difference", "relative")] == [
        "M",
        0.6,
        0.75,
        0.15,
        0.25,
    ]
    assert (check["before"]["ok"], check["after"]["ok"], check["verdict_changed"]) == (True, False, True)
    assert check["after"]["utilisation"] == pytest.approx(0.75 / 0.65)
    assert report["left_idle"] == ["shop.shelf.goods"]
    assert [warning["code"] for warning in moved["warnings"]["added"]] == ["unused_input"]


def test_a_result_in_another_unit_has_not_moved(cli, old, new):
    edit(new, SHELF, "unit: kN*m, expr", "unit: N*m, expr")
    assert between(cli, old, new, write(new, "case.yaml", CASE))["cases"][0]["status"] == "same"


def test_a_case_that_is_refused_is_never_called_the_same(cli, old, new):
    edit(new, SHELF, "3[m]", "1[m]")
    cases = write(new, "a.yaml", CASE), write(new, "b.yaml", "calc: shop.shelf")
    narrowed, empty = between(cli, old, new, *cases)["cases"]
    assert (narrowed["status"], narrowed["refused"]["after"]["code"]) == ("moved", "out_of_range")
    assert empty["status"] == "refused"


def test_a_change_in_a_used_pack_is_listed(cli, new):
    add_store(new)
    amend(new, HEAVIER)
    ran = cli("diff", "store", "--from", "2023-01-01", "--to", "2024-01-01", "--rules", new, "--json")
    assert list(summary(ran.json)) == ["shop.shelf.q"]


def test_a_pack_on_one_side_only_is_added_whole(cli, new):
    found = summary(cli("diff", "shop", "--to", new, "--json").json)
    assert {name: verb for name, (verb, _) in found.items()} == dict.fromkeys(
        ("shop", "shop.shelf", "shop.factors"), "added"
    )


@pytest.mark.parametrize(
    ("words", "code"),
    [
        (["domes"], "bad_value"),
        (["domes", "--from", "2020-13-01"], "bad_value"),
        (["domes", "--from", "yesterday"], "bad_value"),
        (["domes", "--from", "2020-01-01", "absent.yaml"], "bad_value"),
        (["dome", "--from", "2020-01-01"], "unknown_name"),
    ],
)
def test_a_bad_question_is_refused(cli, words, code):
    ran = cli("diff", *words, "--json")
    assert (ran.status, ran.json["error"]["code"]) == (2, code)


def test_every_formula_of_the_built_in_rules_is_part_of_a_meaning():
    """A construct that is added to the language must be added to `diff`, or a change to it would pass unseen."""
    library = Library(rule_directories(None))
    modules = (module for pack in library.pack_names() for module in load_pack(library, pack, LATEST).modules)
    for node in (node for module in modules for node in module.all_nodes().values()):
        said = " ".join(
            line.text for key, own in node_meaning(node, "en").items() if key not in WORDING for line in own
        )
        derived = node.search.over if node.search else None
        assert [f.text for f in node.formulas() if f.text not in said and f is not derived] == [], node.id
