"""The forms that columns come in."""

import math

import numpy as np
import pandas as pd
import polars as pl
import pytest
from agreement import assert_agrees, single_calls

import normtrace
from normtrace.batch import job
from normtrace.batch.arrays import texts
from places import KYIV

# 1.14 * 1550; 1.0 * 1310 * (60 - 42.5) / 35; 1.14 * 1550 * (1.4 * 1 + 0.3)
TABLE = {"city": ["Київ", "Львів", "Київ"], "T": [100, 50, 100], "alpha": [10, 42.5, 0], "altitude": [180, 0, 1000]}
S_M = [1767, 655, 3003.9]


@pytest.fixture(scope="module")
def snow():
    return normtrace.compile("dbn_loads.snow", want=["S_m"])


@pytest.mark.parametrize(
    "form",
    [
        dict,
        lambda table: {name: tuple(cells) for name, cells in table.items()},
        lambda table: {name: iter(cells) for name, cells in table.items()},
        lambda table: {name: np.array(cells) for name, cells in table.items()},
        lambda table: {name: np.array(cells, object) for name, cells in table.items()},
        lambda table: {name: np.repeat(cells, 2)[::2] for name, cells in table.items()},
        lambda table: {name: list(np.array(cells)) for name, cells in table.items()},
        lambda table: {name: pd.Series(cells, [7, 3, 5]) for name, cells in table.items()},
        lambda table: pd.DataFrame(table).to_dict("records"),
        lambda table: pd.DataFrame(table).to_records(index=False),
        pd.DataFrame,
        lambda table: pd.DataFrame(table).convert_dtypes(),
        lambda table: pd.DataFrame(table).convert_dtypes(dtype_backend="pyarrow"),
        lambda table: pd.DataFrame(table).astype("category"),
        lambda table: pl.DataFrame(table, strict=False),
        lambda table: pl.DataFrame(table, strict=False).cast({"city": pl.Categorical, "T": pl.UInt8}),
    ],
)
def test_every_form_gives_the_same_answer(form, snow):
    batch = snow.batch(form(TABLE))
    assert (batch["S_m"].tolist(), batch["error"]) == (S_M, [None] * 3)
    assert single_calls(snow, form(TABLE)) == 0


def test_a_batch_makes_a_frame(snow):
    batch = snow.batch(KYIV | {"T": [100, 0]})
    assert math.isnan(batch["S_m"][1]) and batch.refusals[1].code == "out_of_range"
    for frame in pd.DataFrame(batch), pl.DataFrame(batch):
        assert (frame["S_m"][0], frame["error"][1]) == (1767, batch.refusals[1].message)


@pytest.mark.parametrize(
    "column",
    [
        [0.5, None],
        np.ma.MaskedArray([0.5, -9], [False, True]),
        pd.Series([0.5, None], dtype="Float64"),
        pd.Series(["0,5", None], dtype="string"),
        pd.Series([0.5, pd.NA], dtype=object),
        pl.Series([0.5, None]),
        pl.Series(["0.5", None]),
    ],
)
def test_an_empty_cell_is_not_given(column, snow):
    assert snow.batch(KYIV | {"C_e": column})["S_m"].tolist() == [883.5, 1767]


@pytest.mark.parametrize("form", [list, np.array, pd.Series, pl.Series, pd.Categorical])
def test_a_nan_is_refused_and_takes_no_default(form, snow):
    batch = snow.batch(KYIV | {"C_e": form([0.5, math.nan])})
    assert batch.cells("S_m") == [883.5, None] and "C_e: 'nan'" in batch["error"][1]


@pytest.mark.parametrize("name", ["T", "city", "walkway", "eta"])
def test_odd_cells_are_read_as_single_calls_read_them(name, snow):
    cells = [
        True,
        1,
        1.0,
        "1",
        "так",
        "",
        " київ ",
        "100 років",
        "5 m",
        "1_0",
        b"1",
        [1],
        {},
        10**400,
        1j,
        math.inf,
        None,
    ]
    assert_agrees(snow, [KYIV | {name: cell} for cell in cells * 2])
    assert_agrees(snow, [KYIV | {name: cell} for cell in (True, False)], KYIV | {name: np.array([True, False])})


def test_one_node_under_two_names(snow):
    rows = [KYIV | {"city": a, "site.city": b} for a in ("Київ", None) for b in ("Львів", None)]
    assert assert_agrees(snow, rows).refusals[0].code == "ambiguous"


def test_single_values_and_no_rows(snow):
    assert snow.batch(KYIV).rows() == [{"S_m": 1767, "error": None}]
    assert snow.batch(KYIV | {"T": []}).rows() == snow.batch([]).rows() == []


def test_chunks_and_colliding_hashes_change_nothing(snow, monkeypatch):
    monkeypatch.setattr(job, "CHUNK_ROWS", 7)
    monkeypatch.setattr(texts, "_HASH_BITS", 1)
    names = ["Київ", "Львів", "Одеса", "Kyiv", "Ніде", "", "Первомайськ", "Суми"] * 5
    rows = [KYIV | {"city": name, "alpha": 3 * number} for number, name in enumerate(names)]
    assert_agrees(snow, rows, KYIV | {"city": np.array(names), "alpha": range(0, 120, 3)})


def test_more_texts_than_a_byte_counts(scratch_pack):
    echo = normtrace.compile("t.m", rules=scratch_pack({"word": {"input": {"type": "text"}}, "y": {"expr": "word"}}))
    words = [f"w{number}" for number in range(600)]
    assert echo.batch({"word": words}).cells("y") == echo.batch({"word": np.array(words)}).cells("y") == words


def test_a_list_of_records_is_one_value_and_a_list_of_those_a_column(scratch_pack):
    parts = {"input": {"type": "list"}, "each": {"h": {"input": {}}}}
    y = {"cases": [{"when": "k > 0", "expr": "k * sum(p.h for p in parts)"}, {"expr": 0}]}
    total = normtrace.compile("t.m", rules=scratch_pack({"parts": parts, "k": {"input": {}}, "y": y}))
    assert total.batch({"parts": [{"h": 1}, {"h": 2}], "k": [1, 2, 0]}).cells("y") == [3, 6, 0]
    assert total.batch({"parts": [[{"h": 1}], "[{h: 4}]", None, None], "k": [1, 1, 1, 0]}).cells("y") == [1, 4, None, 0]


@pytest.mark.parametrize(
    ("columns", "code", "words"),
    [
        (KYIV | {"T": [1, 2], "alpha": [1]}, "bad_value", "T: 2, alpha: 1"),
        (KYIV | {"Ce": [1]}, "unknown_name", "C_e"),
        (KYIV | {"T": np.ones((2, 2))}, "bad_value", "flat array"),
        (KYIV | {"T": np.array([100], "m8[ns]")}, "bad_value", "timedelta"),
        (pd.DataFrame([[1, 2]], columns=["T", "T"]), "ambiguous", "two columns"),
        (pd.DataFrame([[1, 2]]), "unknown_name", "'0'"),
        ("rows.csv", "bad_value", "mapping of names"),
    ],
)
def test_a_fault_of_the_whole_table_is_raised(columns, code, words, snow):
    with pytest.raises(normtrace.NormtraceError, match=words) as refused:
        snow.batch(columns)
    assert refused.value.code == code


def test_an_array_with_units_of_its_own_is_not_stripped_of_them(snow):
    import pint

    assert "altitude" in snow.batch(KYIV | {"altitude": pint.Quantity(np.array([1.0, 2.0]), "km")})["error"][0]
