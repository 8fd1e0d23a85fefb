"""The caller's lists, arrays, series and frames, as columns of one length."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from normtrace.errors import NormtraceError, quoted
from normtrace.run.given import GivenReader


class Constant(NamedTuple):
    """One value for every row."""

    value: Any


class Coded(NamedTuple):
    """A column of few distinct values, as a frame keeps it: each row's place among them."""

    places: Any
    values: list[Any]


Column = Any  # a Constant, a Coded, a list, or a NumPy array, which may be masked


class Columns:
    def __init__(self, table: Any, reader: GivenReader) -> None:
        self.by_name: dict[str, Column] = {}
        for name, cells in _named(table):
            if name in self.by_name:
                raise NormtraceError(
                    "ambiguous", f"two columns are named {quoted(name)}; keep one", f"два стовпці мають назву {name}"
                )
            self.by_name[name] = _column(name, cells, reader.slot(name).node.kind == "list")
        lengths = {
            name: len(column.places if isinstance(column, Coded) else column)
            for name, column in self.by_name.items()
            if not isinstance(column, Constant)
        }
        if len(set(lengths.values())) > 1:
            listed = ", ".join(f"{name}: {length}" for name, length in lengths.items())
            raise NormtraceError(
                "bad_value",
                f"the columns differ in length ({listed}); give each a value per row, or one value outside a list",
                f"стовпці мають різну довжину ({listed}); задайте значення для кожного рядка або одне, без списку",
            )
        self.length = next(iter(lengths.values()), len(table) if _is_records(table) or _is_frame(table) else 1)

    def rows(self, numbers: Sequence[int]) -> list[dict[str, Any]]:
        """Those rows as a single call takes them."""
        cells = {name: _picked(column, numbers) for name, column in self.by_name.items()}
        return [{name: column[place] for name, column in cells.items()} for place in range(len(numbers))]


def _picked(column: Column, numbers: Sequence[int]) -> list[Any]:
    if isinstance(column, Constant):
        return [column.value] * len(numbers)
    if isinstance(column, Coded):
        return [column.values[place] for place in column.places[numbers]]
    return [column[number] for number in numbers] if isinstance(column, list) else list(column[numbers].tolist())


def _is_from(library: str, value: Any) -> bool:
    return any(kind.__module__.partition(".")[0] == library for kind in type(value).__mro__)


def _is_frame(table: Any) -> bool:
    return (_is_from("pandas", table) or _is_from("polars", table)) and len(getattr(table, "shape", ())) == 2


def _is_records(value: Any) -> bool:
    return isinstance(value, list | tuple) and all(isinstance(record, Mapping) for record in value)


def _named(table: Any) -> list[tuple[Any, Any]]:
    if isinstance(table, Mapping):
        return list(table.items())
    if _is_frame(table):
        return list(table.items()) if _is_from("pandas", table) else [(s.name, s) for s in table.get_columns()]
    if isinstance(table, np.ndarray) and table.dtype.names:
        return [(name, table[name]) for name in table.dtype.names]
    if _is_records(table):
        names = dict.fromkeys(name for record in table for name in record)
        return [(name, [record.get(name) for record in table]) for name in names]
    kind = type(table).__name__
    raise NormtraceError(
        "bad_value",
        f"a batch is a mapping of names to columns, a list of rows, or a pandas or Polars DataFrame, not this {kind}",
        f"пакет — це пари «назва: стовпець», список рядків або DataFrame із pandas чи Polars, а не {kind}",
    )


def _column(name: str, cells: Any, takes_list: bool) -> Column:
    if hasattr(type(cells), "units"):  # an array would drop the unit; a single call refuses it
        return Constant(cells)
    if _is_from("pandas", cells):
        cells = _from_pandas(cells)
    elif _is_from("polars", cells) and hasattr(cells, "to_list"):
        cells = _from_polars(cells)
    if isinstance(cells, Coded):
        return cells
    if isinstance(cells, Sequence | Iterator) and not isinstance(cells, str | bytes):
        cells = cells if isinstance(cells, list) else list(cells)
        return Constant(cells) if takes_list and _is_records(cells) else cells
    if not hasattr(cells, "__array__"):
        return Constant(cells)
    array = cells if isinstance(cells, np.ma.MaskedArray) else np.asarray(cells)
    if array.ndim > 1 or array.dtype.kind in "mMV":
        found = f"{array.dtype} {array.shape}"
        raise NormtraceError(
            "bad_value",
            f"{name}: a column is a flat array of numbers, texts or truth values, not {found}",
            f"{name}: стовпець — це одновимірний масив чисел, текстів чи значень так/ні, а не {found}",
        )
    return array if array.ndim else Constant(array.tolist())


def _from_pandas(series: Any) -> Any:
    """pd.NA is an empty cell. A NaN stays one, since it may be the trace of a failed calculation."""
    import pandas

    if not hasattr(series, "dtype"):
        return None if series is pandas.NA else series
    dtype = series.dtype
    if isinstance(dtype, np.dtype) and dtype.kind != "O":
        return series.to_numpy()
    if isinstance(dtype, pandas.StringDtype | pandas.CategoricalDtype):
        places, values = series.factorize()
        absent = None if getattr(dtype, "na_value", None) is pandas.NA else np.nan
        return Coded(places, [*values.tolist(), absent])  # an absent value's place is -1
    if dtype.kind in "fiub" and hasattr(dtype, "numpy_dtype"):
        filled = series.to_numpy(dtype.numpy_dtype, na_value=dtype.numpy_dtype.type(0))
        return np.ma.MaskedArray(filled, np.asarray(series.isna()))
    return [None if cell is pandas.NA else cell for cell in series.tolist()]


def _from_polars(series: Any) -> Any:
    import polars

    if series.dtype in (polars.String, polars.Categorical, polars.Enum):
        texts = series.cast(polars.String)
        values = texts.drop_nulls().unique().to_list()
        places = texts.cast(polars.Enum(values)).to_physical().cast(polars.Int32).fill_null(-1)
        return Coded(places.to_numpy(), [*values, None])
    if not (series.dtype.is_float() or series.dtype.is_integer()):
        return series.to_list()
    if series.null_count():
        return np.ma.MaskedArray(series.fill_null(0).to_numpy(), series.is_null().to_numpy())
    return series.to_numpy()
