import pytest
from maintaining import FACTORS, PACK, SHELF, amend, copy_shop, edit, write

from places import ROOT

PACKS = sorted(folder.name for folder in (ROOT / "rules").iterdir())
BOOKS = "{name: Books, calc: shop.shelf, given: {span: 2, goods: books}, expect: {M: 0.6}}"


@pytest.fixture
def shop(tmp_path):
    return copy_shop(tmp_path / "shop")


def statuses(ran):
    return {f"{item['kind']} {item['ref']}": item["status"] for item in ran.json["items"]}


def reach(cli, shop, *cases):
    write(shop, "tests/cases.yaml", f"cases: [{', '.join(cases)}]")
    return cli("coverage", "shop", "--rules", shop, "--json", "--run-cases").json["cases"]


def unreached(cases):
    names = {key: [entry["id"].split(".", 2)[2] for entry in found] for key, found in cases["unreached"].items()}
    return names["nodes"], [entry["branch"] for entry in cases["unreached"]["branches"]], names["requires"]


def test_each_item_has_its_status_and_nodes(cli, shop):
    ran = cli("coverage", "shop", "--rules", shop, "--json")
    assert ran.status == 0
    assert statuses(ran) == {
        "clause 1": "checked",
        "clause 2": "computed",
        "clause 3": "computed",
        "clause 3.10": "checked",
        "clause А.1": "provision",
        "formula 1": "computed",
        "table 1": "tabulated",
        "figure 1": "needs-figure",
    }
    assert ran.json["items"][2]["nodes"] == ["shop.factors", "shop.shelf.M", "shop.shelf.k"]
    assert ran.json["items"][1]["needs_figure"] == ["shop.shelf.q"]


def test_an_item_that_nothing_cites_is_missing(cli, shop):
    edit(shop, PACK, '"3.10"', '"3.1", "3.10"')
    ran = cli("coverage", "shop", "--rules", shop, "--json")
    assert (ran.status, statuses(ran)["clause 3.1"]) == (1, "missing")


def test_the_clause_of_another_document_is_not_the_packs(cli, shop):
    edit(shop, SHELF, 'clause: "3.10"', 'clause: "3.10", norm: OTHER')
    assert statuses(cli("coverage", "shop", "--rules", shop, "--json"))["clause 3.10"] == "missing"


def test_every_edition_counts(cli, shop):
    amend(shop, 'replace: {shelf.strength: {title: Strength, clause: "4", check: M < M_u}}\ncontents: {clauses: [4]}')
    found = statuses(cli("coverage", "shop", "--rules", shop, "--json"))
    assert (found["clause 3.10"], found["clause 4"]) == ("checked", "checked")


def test_broken_rules_are_refused(cli, shop):
    edit(shop, SHELF, "factors(span)", "factors(spam)")
    ran = cli("coverage", "shop", "--rules", shop, "--json")
    assert (ran.status, ran.json["error"]["code"]) == (2, "rule_error")


def test_what_a_case_leaves_out_is_listed(cli, shop):
    assert unreached(reach(cli, shop, BOOKS)) == (["strength"], [2, 3], ["short"])


def test_a_given_node_is_not_reached(cli, shop):
    case = "{name: Given, calc: shop.shelf, given: {span: 2, q: 1, k: 1}, expect: {M: 0.5}}"
    assert unreached(reach(cli, shop, case))[:2] == (["q", "k", "strength"], [1, 2, 3])


def test_a_refusal_reaches_its_own_branch_or_require_and_not_what_it_stops(cli, shop):
    asked = "{name: Asks, calc: shop.shelf, given: {span: 2, goods: other}, want: [M], refused: missing_input}"
    long = "{name: Long, calc: shop.shelf, given: {span: 4, k: 1, q: 1}, want: [span], refused: out_of_range}"
    assert unreached(reach(cli, shop, asked, long)) == (["M", "strength"], [1, 2], [])


def test_a_branch_taken_only_in_a_trial_is_reached(cli, shop):
    write(
        shop,
        "rules/shop/root.yaml",
        """
outputs: [x]
nodes:
  x: {search: {root: y - 1, from: 0, to: 10}}
  y: {cases: [{when: x > 9, expr: 9}, {when: x < -1, expr: -1}, {expr: x}]}
""",
    )
    found = reach(cli, shop, "{name: Root, calc: shop.root, expect: {x: 1}}")["unreached"]["branches"]
    assert [entry["when"] for entry in found if entry["id"] == "shop.root.y"] == ["x < -1"]


def test_a_replaced_node_needs_a_case_in_each_edition(cli, shop):
    amend(shop, 'replace: {shelf.k: {title: Factor, clause: "3", expr: 1.2}}')
    found = reach(cli, shop, BOOKS)["unreached"]["nodes"]
    assert [entry["edition"] for entry in found if entry["id"] == "shop.shelf.k"] == ["base"]


def test_a_bad_case_file_does_not_stop_the_listing(cli, shop):
    write(shop, "tests/broken.yaml", "cases: [")
    write(shop, "tests/stale.yaml", "cases: [{name: Stale, calc: shop.gone, expect: {M: 1}}]")
    ran = cli("coverage", "shop", "--rules", shop)
    assert ran.status == 0
    assert all(text in ran.out for text in ("missing: 0", "broken.yaml", "stale.yaml"))


def test_without_cases_it_says_so(cli, shop):
    assert "No test cases were found" in cli("coverage", "shop", "--rules", shop).out
    assert cli("coverage", "shop", "--rules", shop, "--cases", shop / "absent").status == 2


def test_readings_hold_nodes_cells_and_figures_as_text(cli, shop):
    edit(shop, SHELF, "title: Moment,", 'title: Moment, evidence: unverified, note: "a|b <img> *c*",')
    edit(shop, FACTORS, "1.2]", "{value: 1.2, evidence: restored, note: It reads 12.}]")
    edit(shop, FACTORS, "1.5]", "{unreadable: true, note: A blot.}]")
    found = cli("coverage", "shop", "--rules", shop, "--readings", "--json").json["readings"]
    assert [(reading["id"], reading["level"], reading["cells"]) for reading in found] == [
        ("shop.factors", "restored", ["2 m"]),
        ("shop.factors", "unreadable", ["3 m"]),
        ("shop.shelf.q", "needs-figure", []),
        ("shop.shelf.M", "unverified", []),
    ]
    page = cli("coverage", "shop", "--rules", shop, "--readings").out
    assert r"| `shelf.M` Moment | clause 3, formula (1) | a\|b \<img\> \*c\* |" in page


@pytest.mark.parametrize("pack", PACKS)
def test_a_built_in_pack_misses_nothing(cli, pack):
    found = statuses(cli("coverage", pack, "--json"))
    assert found and [item for item, status in found.items() if status == "missing"] == []


@pytest.mark.parametrize("pack", PACKS)
def test_the_readings_page_is_current(cli, pack):
    page = f"docs/readings/{pack}.md"
    written = (ROOT / page).read_text(encoding="utf-8") if (ROOT / page).exists() else ""
    current = written == cli("coverage", pack, "--readings", "--lang", "en").out
    assert current, f"{page} is stale; run: normtrace coverage {pack} --readings --lang en > {page}"
