import pytest
from maintaining import SHELF, add_store, copy_shop, edit

from normtrace.catalogue.index import build_index
from normtrace.errors import NormtraceError
from normtrace.load.directories import rule_directories
from normtrace.load.library import Library
from normtrace.maintain.impact import find_targets, impact


@pytest.fixture
def shop(tmp_path):
    root = copy_shop(tmp_path / "shop")
    add_store(root)
    return root


def index_of(shop):
    return build_index(Library(rule_directories(shop)), "2024-01-01", ["shop", "store"])


def dependents(shop, query):
    index = index_of(shop)
    return {node["id"]: node["direct"] for node in impact(index, find_targets(index, query))["nodes"]}


def edges(cli, shop, calc, *more):
    graph = cli("graph", calc, "--rules", shop, "--json", *more).json
    names = {node["id"]: node["name"] for node in graph["nodes"]}
    return {f"{names[edge['from']]} {names[edge['to']]}" for edge in graph["edges"]}


def test_a_table_reaches_other_packs_but_not_past_a_bound_node(shop):
    assert dependents(shop, "shop.factors") == {
        "shop.shelf.k": True,
        "shop.shelf.M": False,
        "shop.shelf.strength": False,
        "store.rack.M_top": False,
    }


def test_a_look_up_in_a_binding_counts(shop):
    edit(shop, "rules/store/rack.yaml", "k: 1", "k: shop.factors(width)")
    assert "store.rack.M_low" in dependents(shop, "shop.factors")


def test_a_require_bears_on_what_it_guards(shop):
    found = dependents(shop, "shop.shelf.short")
    assert found["shop.shelf.span"] and "store.rack.M_low" in found and "shop.shelf.q" not in found


@pytest.mark.parametrize(
    ("query", "targets"),
    [
        ("3.10", ["shop.shelf.strength"]),
        ("п. 3,10", ["shop.shelf.strength"]),
        ("A.1", ["shop.shelf.label"]),
        ("1", ["shop.shelf.short", "store.rack.M_top", "store.rack.M_low"]),
        ("shop:1", ["shop.shelf.short"]),
        ("shop table 1", ["shop.factors"]),
        ("formula (1)", ["shop.shelf.M"]),
        ("shelf.M", ["shop.shelf.M"]),
        ("shop.shelf", ["shop.shelf"]),
    ],
)
def test_a_target_is_an_id_or_a_reference(shop, query, targets):
    assert [target.id for target in find_targets(index_of(shop), query)] == targets


@pytest.mark.parametrize("query", ["3.1", "Moment", "shop.shelf.m", ""])
def test_a_near_miss_is_refused(shop, query):
    with pytest.raises(NormtraceError) as refusal:
        find_targets(index_of(shop), query)
    assert refusal.value.code == "unknown_name"


def test_the_command_names_the_outputs_that_move(cli, shop):
    ran = cli("impact", "table", "1", "--pack", "shop", "--rules", shop, "--json")
    outputs = {calculation["id"]: calculation["outputs"] for calculation in ran.json["calculations"]}
    assert outputs == {"shop.shelf": ["M", "strength"], "store.rack": ["M_top"]}


def test_a_graph_leads_from_inputs_and_tables_to_results(cli, shop):
    to_k = {"span k", "factors k", "span short"}
    assert edges(cli, shop, "shop.shelf", "--want", "k") == to_k
    assert edges(cli, shop, "shop.shelf") == to_k | {"goods q", "k M", "q M", "span M", "M strength", "M_u strength"}


def test_a_use_is_opened_or_drawn_as_one_node(cli, shop):
    assert edges(cli, shop, "store.rack", "--depth", "0") == {"width top", "width low", "top M_top", "low M_low"}
    opened = edges(cli, shop, "store.rack")
    assert {"width top.span", "factors top.k", "low.k low.M"} <= opened and "factors low.k" not in opened


def test_a_title_stays_text(cli, shop):
    edit(shop, SHELF, "title: Moment", r"""title: 'a"] <b>&lt; \N #1'""")
    assert "<br>a#34;#93; #60;b#62;#38;lt#59; #92;N #35;1<br>" in cli("graph", "shop.shelf", "--rules", shop).out
    assert r"\na\"] <b>&amp;lt; \\N #1\n" in cli("graph", "shop.shelf", "--rules", shop, "--format", "dot").out
