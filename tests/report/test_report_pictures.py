"""Pictures: declared in rule files, evaluated into a derivation, and drawn."""

import random

import pytest
import yaml
from report_reading import example

import normtrace
from normtrace.cases.files import read_case
from normtrace.report.pictures.scene import WIDTH, canvas_of
from places import GUIDE, KYIV, ROOT

NODES = {
    "L": {"unit": "mm", "input": {}},
    "other": {"unit": "m", "input": {}},
    "unasked": {"unit": "m", "expr": "L / 2"},
    "twice": {"unit": "mm", "expr": "2 * L"},
}
BEAM = {"line": [[0, 0], ["twice", 0]]}
LAYERS = [{"bottom": 2, "gamma": 18}, {"bottom": 5, "gamma": 20}]


@pytest.fixture
def pack(scratch_pack):
    def write(*shapes, name="m"):
        rules = scratch_pack(NODES)
        (rules / "rules/t/pictures").mkdir(exist_ok=True)
        pictures = {"pictures": {"p": {"title": "P", "shapes": list(shapes)}}}
        (rules / f"rules/t/pictures/{name}.yaml").write_text(yaml.safe_dump(pictures))
        return rules

    return write


def derived(rules):
    return normtrace.calc("t.m", {"L": 1500}, rules=[rules]).to_dict()


def test_places_are_in_metres_and_shown_values_in_their_own_units(pack):
    (picture,) = derived(pack(BEAM | {"show": ["twice"]}))["pictures"]
    shown = [{"symbol": "twice", "value": 3000, "unit": "mm"}]
    assert picture["shapes"] == [{"kind": "line", "points": [[0, 0], [3, 0]], "show": shown}]


def test_shapes_and_points_for_each_item():
    (picture,) = normtrace.calc("guide.soil", {"depth": 5, "layers": LAYERS}, rules=[GUIDE]).to_dict()["pictures"]
    first, second, line, _, diagram = picture["shapes"]
    assert (first["points"], second["points"]) == ([[0, 0], [3, -2]], [[0, -2], [3, -5]])
    assert line["points"] == [[3, 0], [3, -2], [3, -5]]
    assert (diagram["values"], diagram["unit"]) == ([0, 2 * 18 + 3 * 20], "kPa")


@pytest.mark.parametrize("x", ["other", "unasked", "L * L / (twice - 2 * L)", "sqrt(-L * L)", "no_such_node"])
def test_a_picture_without_its_values_is_left_out_and_changes_nothing(pack, x):
    whole, without = derived(pack(BEAM)), derived(pack(BEAM, {"line": [[0, 0], [x, 0]]}))
    assert whole["pictures"] and without["pictures"] == []
    assert all(without[key] == whole[key] for key in ("steps", "results", "warnings", "checks"))


def test_an_optional_shape_is_left_out_alone(pack):
    (picture,) = derived(pack(BEAM, {"line": [[0, 0], ["other", 0]], "optional": True}))["pictures"]
    assert len(picture["shapes"]) == 1


@pytest.mark.parametrize(
    ("shape", "told"),
    [
        ({"line": [[0, 0], ["twise", 0]]}, "did you mean twice"),
        ({"line": [[0, 0], ["L * L", 0]]}, "a place or a size must be"),
        (BEAM | {"turn": 30}, "an angle must be"),
        (BEAM | {"each": "x in L"}, "not a list"),
        (BEAM | {"at": [0, 0]}, "has both line and at"),
        (BEAM | {"style": "dotted"}, "'style' cannot be"),
        ({"circle": {"centre": [0, 0], "radius": 1, "from": "0[deg]"}}, "only one end"),
        ({"diagram": {"from": [0, 0], "to": [1, 0], "values": ["L", "1[kN]"], "height": 1}}, "each value must be"),
    ],
)
def test_lint_points_at_a_faulty_picture(cli, pack, shape, told):
    rules = pack(shape)
    found = cli("lint", "t", "--rules", rules)
    assert found.status == 1 and told in found.out and "m.yaml" in found.out
    assert derived(rules)["pictures"] == []


def test_lint_finds_pictures_of_no_module(cli, pack):
    assert "no module 'n'" in cli("lint", "t", "--rules", pack(BEAM, name="n")).out


def test_an_amendment_replaces_or_removes_a_picture_from_its_date(pack):
    rules = pack(BEAM)
    (rules / "rules/t/amendments").mkdir()
    for year, picture in ((2020, {"title": "New", "shapes": [BEAM]}), (2022, None)):
        amendment = {"in_force_from": f"{year}-01-01", "pictures": {"m.p": picture}}
        (rules / f"rules/t/amendments/a{year}.yaml").write_text(yaml.safe_dump(amendment))
    documents = (normtrace.calc("t.m", {"L": 1}, date=f"{year}-06-01", rules=[rules]) for year in (2019, 2021, 2023))
    assert [[picture["title"] for picture in one.to_dict()["pictures"]] for one in documents] == [["P"], ["New"], []]


def test_verify_tells_an_altered_picture_from_a_changed_picture_file(pack):
    rules = pack(BEAM)
    saved, altered = derived(rules), derived(rules)
    altered["pictures"][0]["shapes"][0]["points"][1][0] = 4
    assert normtrace.verify(altered, [rules])["status"] == "altered"
    verdict = normtrace.verify(saved, [pack(BEAM, BEAM)])
    assert verdict["ok"] and verdict["changed_files"] == ["rules/t/pictures/m.yaml"]


def test_a_question_asked_again_and_again_gets_its_own_picture():
    rng = random.Random(8)
    for _ in range(200):
        alpha, roof = rng.uniform(0, 59), rng.choice(["gable", "monopitch"])
        document = normtrace.calc("dbn_loads.snow", KYIV | {"alpha": alpha, "roof": roof}).to_dict()
        outline, *loads = document["pictures"][0]["shapes"]
        names = ["S_m", "S_m_windward", "S_m_leeward"] if roof == "gable" and 20 <= alpha <= 30 else ["S_m"]
        assert [load["values"] for load in loads] == [[document["results"][name]["value"]] for name in names]
        assert outline["show"][0]["value"] == pytest.approx(alpha)
        assert outline["points"][1][0] == (6 if roof == "gable" else 12)


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("snow-roof", 1),
        ("wind-building", 1),
        ("gabion-wall", 2),
        ("reinforced-soil-wall", 1),
        ("slope", 1),
        ("welded-girder", 2),
        ("floor-girder-column", 2),
        ("driven-pile", 1),
    ],
)
def test_the_examples_have_their_pictures_and_they_fit_the_page(name, count):
    canvases = [canvas_of(picture, "uk") for picture in example(name).to_dict("uk")["pictures"]]
    assert len(canvases) == count
    for canvas in canvases:
        assert canvas.width <= WIDTH and canvas.height < 330
        assert not any(one.overlaps(other) for n, one in enumerate(canvas.labels) for other in canvas.labels[:n])


@pytest.mark.parametrize("widths", [(6, 5, 4), (2.5, 2, 1.5)], ids=["trapezoid", "triangle"])
def test_the_drawn_base_pressure_balances_a_load_case(widths):
    given = read_case(str(ROOT / "docs/examples/gabion-wall.yaml")).given
    given = given | {"courses": [{"width": width, "height": 1} for width in widths]}
    wall = normtrace.calc("gbn_gabions.wall", given, want=["sigma_max", "sigma_min"])
    (diagram,) = (shape for shape in wall.to_dict()["pictures"][0]["shapes"] if shape["kind"] == "diagram")
    ((x1, _), (x2, _)), (p1, p2) = diagram["points"], diagram["values"]
    force, arm = abs(x2 - x1) * (p1 + p2) / 2, x1 + (x2 - x1) * (p1 + 2 * p2) / (3 * (p1 + p2))
    cases = zip(wall["foundation.load_cases.N"].value, wall["foundation.load_cases.d"].value, strict=True)
    assert any((force, arm) == pytest.approx(case) for case in cases)
    assert max(p1, p2) == wall["sigma_max"].value and (min(p1, p2) == 0) == (widths[0] < 3)


def test_diagrams_of_one_dimension_share_a_scale_and_a_window_cuts():
    load = {"kind": "diagram", "height": 1, "points": [[0, 0], [10, 0]]}
    shapes = [load | {"values": [2], "unit": "kPa"}, load | {"values": [-500], "unit": "Pa"}]
    shapes.append({"kind": "line", "points": [[-90, 0], [90, 0]]})
    canvas = canvas_of({"title": "", "window": [[0, -1], [10, 1]], "shapes": shapes}, "en")
    up, down = (path.strokes[0] for path in canvas.paths if path.closed)
    metre = (up[-1][0] - up[0][0]) / 10
    assert (up[0][1] - up[1][1], down[0][1] - down[1][1]) == pytest.approx((metre, -metre / 4))
    assert [x for x, _ in canvas.paths[-1].strokes[0]] == pytest.approx([up[0][0], up[-1][0]])
