"""Reads what the user gave into overrides."""

from collections.abc import Iterator, Mapping
from typing import Any

from normtrace import limits
from normtrace.errors import FileError, NormtraceError, quoted
from normtrace.plan.names import Target
from normtrace.run.frames import Overrides
from normtrace.run.program import Program
from normtrace.typed.numbers import read_quantity
from normtrace.units import GENERIC, UNFIXED, Unit, from_terms, substitute


class Slot:
    """Where a given name goes, and how its value is read."""

    def __init__(self, program: Program, target: Target) -> None:
        self.target, self.node = target, target.node
        self.keys: list[str | int] = []
        for hop in target.hops[:-1]:
            self.keys += [hop] if isinstance(hop, str) else [f"{self.keys.pop()}[]", hop]
        self.unit = declared_unit(program, target.path)
        direct = self.node.kind != "list" and not self.unit.generic
        self.read = program.reader(self.node, self.unit) if direct else None

    def value_in(self, overrides: Any) -> Any:
        for key in self.keys:
            overrides = overrides[key]
        return overrides[self.node.name]


def declared_unit(program: Program, path: str) -> Unit:
    """A node's unit as the calculation's user sees it: `any` is left only where the user fixes it."""
    nodes = program.plan.nodes
    unit = nodes[path].unit
    while unit.generic and (path := path.rpartition(".")[0]):
        if use := nodes[path].use:
            unit = substitute(unit, use.units)
    return unit


class GivenReader:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.slots: dict[Any, Slot] = {}
        self.generic = any(node.unit.generic for node in program.plan.nodes.values())

    def read(self, given: Mapping[str, Any]) -> tuple[Overrides, dict[str, Unit]]:
        """The overrides, and what `any` stands for. A value of None counts as not given."""
        units = self._fix_units(given) if self.generic else {}
        return self._record(given, "", "", units), units

    def slot(self, name: str, within: str = "") -> Slot:
        key = (name, within) if within else name
        if key not in self.slots:
            target = self.program.names.find(name, within)
            if target.node.kind in ("require", "provision") or (target.node.kind, target.node.name) == (
                "builtin",
                "index",
            ):
                raise NormtraceError(
                    "bad_value",
                    f"{name} is not a value that can be given; leave it out",
                    f"{name} не є величиною, яку можна задати; вилучіть її",
                )
            if len(self.slots) > 10_000:
                self.slots = {}
            return self.slots.setdefault(key, Slot(self.program, target))
        return self.slots[key]

    def _record(self, given: Mapping[str, Any], within: str, label: str, units: dict[str, Unit]) -> Overrides:
        overrides: Overrides = {}
        for name, value in given.items():
            slot = (None if within else self.slots.get(name)) or self.slot(name, within)
            if value is None:
                continue
            if slot.node.kind == "list":
                records = enumerate(_records(value, label + name), 1)
                inside = f"{slot.target.path}."
                value = tuple(self._record(record, inside, f"{label}{name}[{n}].", units) for n, record in records)
            else:
                try:
                    value = (slot.read or self.program.reader(slot.node, substitute(slot.unit, UNFIXED | units)))(value)
                except NormtraceError as error:
                    raise error.about(label + name, node=label + name) from None
            level: dict[Any, Any] = overrides
            for key in slot.keys:
                level = level.setdefault(key, {})
            if slot.node.name in level:
                raise NormtraceError(
                    "ambiguous",
                    f"{label}{name} is given twice, under two names; keep one",
                    f"{label}{name} задано двічі під різними назвами; залиште одну",
                )
            level[slot.node.name] = value
        return overrides

    def _generic_values(self, given: Mapping[str, Any], within: str = "") -> Iterator[tuple[str, Unit, Any]]:
        for name, value in given.items():
            slot = self.slot(name, within)
            if value is not None and slot.node.kind == "list":
                for record in _records(value, name):
                    yield from self._generic_values(record, f"{slot.target.path}.")
            elif value is not None and slot.unit.generic:
                yield name, slot.unit, value

    def _fix_units(self, given: Mapping[str, Any]) -> dict[str, Unit]:
        fixed: dict[str, Unit] = {}
        typed_in: dict[str, set[float]] = {}
        bare: dict[str, str] = {}
        for name, declared, value in sorted(self._generic_values(given), key=lambda found: len(found[1].terms)):
            try:
                number, typed = read_quantity(value)
            except NormtraceError:
                continue  # reported with its full name when it is read
            if typed is None:
                bare |= {declared.text: name} if number else {}
                continue
            typed_in.setdefault(declared.text, set()).add(typed.factor)
            rest = substitute(declared, fixed).terms
            if len(free := [term for term in rest if term[0] in GENERIC]) == 1:
                terms = (*typed.terms, *((atom, -power) for atom, power in rest if atom not in GENERIC))
                unit = from_terms(tuple((atom, power / free[0][1]) for atom, power in terms))
                fixed[free[0][0]] = from_terms((("K", 1),)) if unit.is_temperature else unit
        for text, name in bare.items():
            if len(typed_in.get(text, ())) > 1:
                raise NormtraceError(
                    "ambiguous",
                    f"{name}: a bare number stands among values in different units; write its unit",
                    f"{name}: число без одиниці стоїть серед значень у різних одиницях; допишіть одиницю",
                )
        return fixed


def _records(value: Any, name: str) -> list[Mapping[str, Any]]:
    if isinstance(value, str):  # from a command line or a spreadsheet's cell
        from normtrace.load.yaml_file import parse_yaml

        try:
            value = parse_yaml(value, "", "bad_value")  # with no path, so that a finding quotes no file
        except FileError as error:
            why = error.findings[0].message
            en = f"{name}: this text is not a list of records ({why}); write it like [{{field: value, …}}, …]"
            uk = f"{name}: цей текст не є списком записів ({why}); пишіть так: [{{поле: значення, …}}, …]"
            raise NormtraceError("bad_value", en, uk, {"node": name}) from None
    if not isinstance(value, list | tuple) or not all(isinstance(record, Mapping) for record in value):
        raise NormtraceError(
            "bad_value",
            f"{name}: {quoted(value)} is not a list of records; write it like [{{field: value, …}}, …]",
            f"{name}: {quoted(value)} не є списком записів; пишіть так: [{{поле: значення, …}}, …]",
            {"node": name},
        )
    if len(value) > limits.LIST_ITEMS:
        raise NormtraceError(
            "out_of_range",
            f"{name}: the list is over the limit of {limits.LIST_ITEMS} items; split it",
            f"{name}: у списку понад {limits.LIST_ITEMS} елементів; поділіть його",
        )
    return list(value)
