"""Which columns of a file are read, as what, and which are only carried over."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from normtrace.batch.files.cells import Input, header_unit, is_unit
from normtrace.batch.files.headers import DASHES, Headers, Heading, reminds_of, resembles, split_unit
from normtrace.batch.files.table import NoHeader, Row, is_blank
from normtrace.batch.results import ERROR
from normtrace.errors import NormtraceError, quoted, unknown
from normtrace.model import Node
from normtrace.run.question import Question


class Layout:
    """`renamed` are `HEADER=NAME` pairs, and `kept` are headers not to read."""

    def __init__(
        self, question: Question, given: Mapping[str, Any], renamed: Sequence[str], kept: Sequence[str]
    ) -> None:
        self.question, self.reader, self.plan = question, question.reader, question.program.plan
        self.headers, self.kept = Headers(question.reader), [header.strip() for header in kept]
        self.reader.read(given)  # a bad value here would refuse every row
        self.fixed = {self._key(name): name for name in given}
        self.renamed: dict[str, Heading] = {}
        for pair in renamed:
            header, equals, target = pair.rpartition("=")
            if not equals:
                word = quoted(pair)
                raise NormtraceError(
                    "bad_value",
                    f"--column takes HEADER=NAME, not {word}",
                    f"--column: пишіть ЗАГОЛОВОК=НАЗВА, а не {word}",
                )
            name, unit = split_unit(target)
            if self.reader.slot(name).node.type.kind == "number":
                unit = unit or split_unit(header)[1]
            self.renamed[header.strip()] = Heading((name,), unit)
        self.inputs: list[Input] = []
        self.hints: list[tuple[str, str]] = []  # a carried header, and an input that it may stand for

    def score(self, cells: Sequence[Any]) -> int:
        named = [cell for cell in cells if isinstance(cell, str) and cell.strip() in (*self.renamed, *self.kept)]
        return len(named) + self.headers.score([cell for cell in cells if cell not in named])

    def settle(self, header: list[str]) -> None:
        titles = [title.strip() for title in header]
        for title in (*self.renamed, *self.kept):
            if title not in titles:
                word = quoted(title)
                raise unknown("unknown_name", f"there is no column {word}", f"стовпця {word} немає", title, titles)
        claims: dict[Any, list[tuple[int, Heading]]] = {}
        for place, title in enumerate(titles):
            if heading := self._heading(title, is_output=ERROR in titles):
                claims.setdefault(self._key(heading.names[0]), []).append((place, heading))
        for key, rivals in claims.items():
            rivals = [rival for rival in rivals if rival[1].exact] or rivals
            (place, ((name, *_), unit, _)), *others = rivals
            if others or key in self.fixed:
                second = quoted(titles[others[0][0]]) if others else f"{self.fixed[key]}=…"
                raise NormtraceError(
                    "ambiguous",
                    f"{name} is given twice: by the column {quoted(titles[place])} and by {second}; "
                    "drop one, or use --keep",
                    f"{name} задано двічі: стовпцем {quoted(titles[place])} і {second}; "
                    "приберіть одне або вкажіть --keep",
                )
            slot = self.reader.slot(name)
            self.inputs.append(Input(place, name, slot, header_unit(titles[place], unit, slot)))
        read = {own.place for own in self.inputs}
        self._look_for_slips([t for place, t in enumerate(titles) if t and place not in read and t not in self.kept])

    def units_row(self, row: Row) -> bool:
        """Takes up a row of units under the header, if this is one."""
        cells = {own: row.cells[own.place] for own in self.inputs if own.place < len(row.cells)}
        units = {own: str(cell).strip().strip("[]()") for own, cell in cells.items() if not is_blank(cell)}
        only_dashes = all(cell is None or str(cell).strip() in DASHES for cell in row.cells)
        units = {own: unit for own, unit in units.items() if unit not in DASHES}
        if not (units or only_dashes) or not all(
            is_unit(unit) and own.slot.node.type.kind == "number" for own, unit in units.items()
        ):
            return False
        for own, unit in units.items():
            self.inputs[self.inputs.index(own)] = own._replace(unit=header_unit(f"{own.name}, {unit}", unit, own.slot))
        return True

    def no_header(self, name: str, fault: NoHeader) -> NormtraceError:
        inputs = ", ".join([name for name, node in self._open_nodes() if node.is_input][:15])
        seen = ", ".join(map(quoted, fault.cells[:10]))
        if not seen:
            return NormtraceError("bad_value", f"{name} is empty; it needs a header and rows", f"{name} порожній")
        return NormtraceError(
            "unknown_name",
            f"no header in {name} names an input of {self.plan.calc}; it has {seen}. "
            f"Head the columns {inputs}; or use --column HEADER=NAME",
            f"жоден заголовок у {name} не є назвою з {self.plan.calc}; там стоїть {seen}. "
            f"Назвіть стовпці {inputs} або вкажіть --column ЗАГОЛОВОК=НАЗВА",
        )

    def _key(self, name: str) -> Any:
        return self.reader.slot(name).target.hops

    def _heading(self, title: str, is_output: bool) -> Heading | None:
        if title in self.renamed or title in self.kept:
            return self.renamed.get(title)
        if (heading := self.headers.heading(title)) is None:
            return None
        if len(heading.names) > 1:
            options = ", ".join(heading.names[:12])
            raise NormtraceError(
                "ambiguous",
                f"the header {quoted(title)} could be any of {options}; write one of these, or use --keep",
                f"заголовок {quoted(title)} може означати {options}; напишіть одне з них або вкажіть --keep",
            )
        target = self.reader.slot(heading.names[0]).target
        if target.node.is_input:
            return heading
        # It may give the node, or be an earlier run's result, which must not stand in for this run's.
        others = [wanted.target.path for wanted in self.question.wanted if wanted.target.path != target.path]
        is_result, feeds = len(others) < len(self.question.wanted), target.path in self.plan.needed_by(others)
        if is_result and (is_output or not feeds):
            return None
        if feeds and (is_result or is_output or (not heading.exact and len(target.node.name) == 1)):
            raise _in_doubt(title, heading.names[0])
        return heading

    def _open_nodes(self) -> Iterator[tuple[str, Node]]:
        """Those outside lists that the results may need, and nothing gives."""
        wanted = [own.target.path for own in self.question.wanted]
        taken = {own.slot.target.path for own in self.inputs} | {*wanted, *self.plan.bound}
        taken |= {self.reader.slot(name).target.path for name in self.fixed.values()}
        for path in sorted(self.plan.needed_by(wanted), key=self.plan.depths.__getitem__):
            node, holder = self.plan.nodes[path], self.plan.nodes.get(path.rpartition(".")[0])
            if path not in taken and node.kind not in ("use", "require") and (not holder or holder.use):
                yield self.question.program.names.shortest(path), node

    def _look_for_slips(self, carried: list[str]) -> None:
        nodes = sorted(self._open_nodes(), key=lambda found: not found[1].is_input)
        for title in carried:
            if self.headers.heading(title):
                continue
            if name := next((name for name, node in nodes if resembles(title, node)), None):
                raise _in_doubt(title, name, "unknown_name")
            self.hints += [(title, name) for name, node in nodes if node.is_input and reminds_of(title, node)][:1]


def _in_doubt(title: str, name: str, code: str = "ambiguous") -> NormtraceError:
    read, keep = f'--column "{title}={name}"', f'--keep "{title}"'
    return NormtraceError(
        code,
        f"the column {quoted(title)} may be meant to give {name}. If it is, add {read}; if not, add {keep}",
        f"стовпець {quoted(title)}, можливо, задає {name}. Якщо так, додайте {read}; якщо ні, додайте {keep}",
    )
