import pytest
from maintaining import FACTORS, PACK, SHELF, add_store, amend, copy_shop, edit, write

from places import ROOT


@pytest.fixture
def shop(tmp_path):
    return copy_shop(tmp_path / "shop")


def findings(cli, shop, pack="shop"):
    ran = cli("lint", pack, "--rules", shop, "--json")
    assert ran.status == (1 if ran.json["findings"] else 0)
    return [(finding["kind"], finding["message"]) for finding in ran.json["findings"]]


def test_the_built_in_packs_and_the_added_ones_are_clean(cli, shop):
    ran = cli("lint", "--rules", shop, "--rules", ROOT / "docs" / "examples" / "amendment-2")
    packs = sorted([*(folder.name for folder in (ROOT / "rules").iterdir()), "shop"])
    assert (ran.status, ran.out) == (0, f"no findings in {', '.join(packs)}\n")


def test_json_places_a_finding(cli, shop):
    edit(shop, SHELF, "factors(span)", "factors(spam)")
    (finding,) = cli("lint", "shop", "--rules", shop, "--json").json["findings"]
    line = (shop / SHELF).read_text(encoding="utf-8").splitlines()[finding["line"] - 1]
    assert line[finding["column"] - 1 :].startswith("spam")
    assert (finding["file"], finding["cure"]) == (str(shop / SHELF), "did you mean span?")


def test_a_slip_is_found_in_an_edition_that_is_over(cli, shop):
    edit(shop, SHELF, "factors(span)", "factors(spam)")
    amend(shop, 'replace: {shelf.k: {title: Factor, clause: "3", expr: factors(span)}}')
    assert findings(cli, shop) == [("name", "unknown name 'spam'")]


def test_a_slip_is_found_between_two_amendments_and_in_the_future(cli, shop):
    for year, formula in ((2022, "early"), (2023, "1"), (2900, "late")):
        amend(shop, f'replace: {{shelf.k: {{title: Factor, clause: "3", expr: {formula}}}}}', f"{year}-01-01")
    assert findings(cli, shop) == [("name", "unknown name 'early'"), ("name", "unknown name 'late'")]


def test_an_amendment_to_a_used_pack_makes_an_edition_of_its_user(cli, shop):
    add_store(shop)
    moment = '{title: Moment, clause: "3", unit: kN*m, expr: k * q * span**2 / 8}'
    amend(shop, f"repeal: [shelf.M, shelf.strength]\nadd: {{shelf.moment: {moment}}}\noutputs: {{shelf: [moment]}}")
    assert findings(cli, shop) == []
    assert findings(cli, shop, "store") == [("name", "'shop.shelf' has no 'M' (in the edition from 2024-01-01)")] * 2


def test_a_broken_pack_file_does_not_hide_the_other_files(cli, shop):
    edit(shop, PACK, "standing: in-force", "standing: alive")
    edit(shop, SHELF, "outputs:", "output:")
    assert [message for _, message in findings(cli, shop)] == [
        "'standing' cannot be 'alive'",
        "unknown key 'output' in the file",
    ]


@pytest.mark.parametrize(
    ("file", "pack", "said"),
    [
        ("rules/shops/amendments/a.yaml", "shops", "has no pack.yaml"),
        ("tables/shops/a.yaml", "shops", "has no pack.yaml"),
        ("rules/my-pack/pack.yaml", "my-pack", "cannot be a pack's name"),
        ("rules/shop/amendment/a.yaml", "shop", "files in 'amendment' are not read"),
        ("rules/shop/amendments/a.yaml.txt", "shop", "ends in .txt"),
        ("rules/shop/new-shelf.yaml", "shop", "cannot be a rule file's name"),
        ("tables/shop/таблиця.yaml", "shop", "cannot be a rule file's name"),
    ],
)
def test_a_file_that_would_be_passed_over_is_named(cli, shop, file, pack, said):
    write(shop, file, "title: Lost\n")
    ((kind, message),) = findings(cli, shop, pack)
    assert kind == "layout" and said in message


def test_a_node_that_only_another_pack_reads_is_reachable(cli, shop):
    add_store(shop)
    edit(shop, SHELF, "nodes:\n", 'nodes:\n  Q: {title: Shear, clause: "3", unit: kN, expr: q * span / 2}\n')
    assert findings(cli, shop) == [("unreachable", "nothing leads to 'Q'")]
    edit(shop, "rules/store/rack.yaml", "[M_top, M_low]", "[M_top, M_low, top.Q]")
    assert findings(cli, shop) == []


def test_a_column_is_reachable_where_it_is_shown(cli, shop):
    write(
        shop,
        "rules/shop/boxes.yaml",
        """
title: Boxes
outputs: [heavy]
nodes:
  boxes:
    title: Boxes
    input: {type: list}
    each:
      name: {title: Name, input: {type: text}}
      mass: {title: Mass, unit: kg, input: {}}
      half: {title: Half, clause: "2", unit: kg, expr: mass / 2}
      third: {title: Third, clause: "2", unit: kg, expr: mass / 3}
  heavy: {title: Heavy boxes, clause: "2", list: {over: boxes, where: "mass > 5[kg]"}, show: [half]}
""",
    )
    assert findings(cli, shop) == [("unreachable", "nothing leads to 'third'")]


@pytest.mark.parametrize(
    ("row", "invariant"),
    [
        ("[3, 1.1]", "{increasing: k, except: [3], note: Printed so.}"),
        ('[3, "-"]', "{increasing: k}"),
        ("[3, 1.2]", "{increasing: k}"),
        ("[3, 1.5]", '{approx: [k, "0.75 + span / 4[m]"], tolerance: 4%}'),
        ("[3, 1.5]", "{holds: k == factors(span)}"),
    ],
)
def test_an_invariant_that_holds_is_silent(cli, shop, row, invariant):
    edit(shop, FACTORS, "[3, 1.5]", row)
    edit(shop, FACTORS, "{increasing: k}", invariant)
    assert findings(cli, shop) == []


def test_an_invariant_that_divides_by_zero_is_a_finding(cli, shop):
    edit(shop, FACTORS, "{increasing: k}", "{holds: 1 / (k - 1) > 0}")
    assert findings(cli, shop) == [("invariant", "1 / (k - 1) > 0 cannot be computed, with k = 1")]


@pytest.mark.parametrize(
    ("first", "second", "dead"),
    [
        ("span < 2[m]", "span <= 200[cm]", False),
        ("span <= 2[m]", "span < 200[cm]", True),
        ("1[m] < span < 2[m]", "span > 1[m]", False),
        ('goods != "books"', 'goods in ["tools", "other"]', True),
        ('goods == "books" and k > span / 1[m]', 'goods == "books"', False),
        ('goods == "books" or k > span / 1[m]', "k > span / 1[m]", True),
        ("given(k)", "not given(k)", False),
    ],
)
def test_a_branch_is_dead_only_if_no_input_takes_it(cli, shop, first, second, dead):
    edit(shop, SHELF, "outputs: [M,", "outputs: [goods, M,")
    edit(shop, SHELF, 'when: goods == "tools"', f"when:  {second}")
    edit(shop, SHELF, 'when: goods == "books"', f"when: {first}")
    assert findings(cli, shop) == [("choice", "earlier branches take every case of this one")] * dead


@pytest.mark.parametrize("formula", ["clamp(factors(span),1,2)", "max(1.5,2, factors(span))"])
def test_commas_without_spaces_are_no_decimal_marks(cli, shop, formula):
    edit(shop, SHELF, "factors(span)", f'"{formula}"')
    assert findings(cli, shop) == []


def test_an_unknown_pack_is_refused(cli):
    ran = cli("lint", "dbn_load", "--json")
    assert (ran.status, ran.json["error"]["code"]) == (2, "unknown_name")
    assert "dbn_loads" in ran.json["error"]["message"]
