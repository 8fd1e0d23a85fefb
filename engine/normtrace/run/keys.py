"""Finds the entries of a table that a typed key names."""

from functools import cached_property
from typing import Any

from normtrace.errors import NormtraceError, quoted, unknown
from normtrace.model import Table
from normtrace.run.functions import eq
from normtrace.typed.numbers import spoken


class Keys:
    """One key axis."""

    def __init__(self, table: Table, place: int) -> None:
        self.table, self.axis = table, table.axes[place]
        self.own: dict[Any, set[int]] = {}  # entries by their key
        self.exact: dict[Any, set[int]] = {}  # and by their aliases too
        for number, entry in enumerate(table.entries):
            self.own.setdefault(entry.point[place], set()).add(number)
            for name in (entry.point[place], *(entry.aliases or {}).get(place, ())):
                self.exact.setdefault(name, set()).add(number)

    @cached_property
    def folded(self) -> dict[str, set[int]]:
        from normtrace.typed.spelling import fold, transliterate

        found: dict[str, set[int]] = {}
        for name, entries in self.exact.items():
            for form in (fold(name), transliterate(name)) if self.axis.transliterate else (fold(name),):
                found.setdefault(form, set()).update(entries)
        return found

    def entries(self, key: Any) -> set[int]:
        if found := self.exact.get(key) or self._near(key):
            return found
        shown = quoted(key) if self.axis.type == "text" else self.spell(key)
        name = self.axis.title or dict.fromkeys(("uk", "en"), self.axis.name)
        options = [self.spell(known) for known in self.exact]
        if self.axis.transliterate and str(key).isascii():
            from normtrace.typed.spelling import transliterate

            options = [transliterate(option).title() for option in options]
        raise unknown(
            "bad_value",
            f"{shown} is not in {self.table.label('en')} ({name['en']})",
            f"{shown} немає в {self.table.label('uk')} ({name['uk']})",
            key if self.axis.type == "text" else "",
            options,
        )

    def canonical(self, key: str) -> str:
        """The table's own spelling, unless `key` names only some of that key's rows."""
        entries = self.entries(key)
        return key if key in self.own else next((own for own, rows in self.own.items() if rows == entries), key)

    def spell(self, key: Any) -> str:
        return spoken(key, self.axis.unit) if self.axis.type == "number" else str(key)

    def _near(self, key: Any) -> set[int] | None:
        if self.axis.type != "text":
            return next((rows for own, rows in self.own.items() if self.axis.type == "number" and eq(own, key)), None)
        if key == "":
            return set(range(len(self.table.entries))) if self.axis.optional else None
        from normtrace.typed.spelling import fold, readings

        forms = readings(key)
        forms += [form.removeprefix(fold(prefix)).strip() for form in forms for prefix in self.axis.prefixes]
        forms += [form.removesuffix(fold(suffix)).strip() for form in forms for suffix in self.axis.suffixes]
        return next((self.folded[form] for form in forms if form in self.folded), None)


def settle(table: Table, axes: dict[int, Keys], args: tuple[Any, ...]) -> tuple[Any, ...]:
    """The one combination of keys that the arguments name; any of those that one row serves."""
    entries = set.intersection(*(keys.entries(args[place]) for place, keys in axes.items()))
    points = list(dict.fromkeys(tuple(table.entries[n].point[place] for place in axes) for n in sorted(entries)))
    if (
        len(points) == 1
        or len({table.entries[n].cells for n in entries}) == len({table.entries[n].line for n in entries}) == 1
    ):
        return points[0]
    asked = ", ".join(f"{keys.axis.name} = {keys.spell(args[p])}" for p, keys in axes.items() if args[p] != "")
    if not points:
        raise NormtraceError(
            "bad_value",
            f"{table.label('en')} has no row with {asked}; check that these belong together",
            f"у {table.label('uk')} немає рядка з {asked}; перевірте, чи ці значення поєднуються",
        )
    columns = zip(axes.values(), zip(*points, strict=True), strict=True)
    open_axes = [(keys, dict.fromkeys(values)) for keys, values in columns if len(set(values)) > 1]
    options = "; ".join(f"{k.axis.name} = {', '.join(map(k.spell, list(values)[:12]))}" for k, values in open_axes)
    raise NormtraceError(
        "ambiguous",
        f"{len(points)} rows of {table.label('en')} match {asked}; choose one with {options}",
        f"рядків у {table.label('uk')} з {asked}: {len(points)}; уточніть: {options}",
    )
