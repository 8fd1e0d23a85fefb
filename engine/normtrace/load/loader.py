"""Loads and checks modules and tables as they stand on one date, collecting every finding on the way."""

from normtrace import limits
from normtrace.errors import FileError, Finding, NormtraceError, Position, quoted, suggestion, unknown
from normtrace.language.checker import ModuleChecker
from normtrace.language.scopes import Unresolved
from normtrace.load.edition import Edition, ModuleSpec
from normtrace.load.library import Library
from normtrace.load.nodes import Declarer
from normtrace.load.spec import source_of, text_of, title_of
from normtrace.load.tables import build_table
from normtrace.model import Module, Table


class Loader:
    def __init__(self, library: Library, date: str) -> None:
        self.library, self.date = library, date
        self.findings: list[Finding] = []
        self.editions: dict[str, Edition] = {}
        self.modules: dict[str, Module] = {}
        self.tables: dict[str, Table] = {}
        self._checkers: dict[str, ModuleChecker] = {}
        self._loading: list[str] = []

    def load(self, module_id: str) -> Module:
        """The module with all that it uses; any finding so far is a refusal."""
        pack, _, name = module_id.partition(".")
        edition = self.edition(pack)
        if edition is None or name not in edition.module_names():
            raise self._unknown_module(module_id)
        self.checker(module_id, Position(module_id, 1, 1))
        if self.findings:
            raise FileError(self.findings)
        return self.modules[module_id]

    def period(self) -> tuple[str, str]:
        """What is loaded holds from the first date until before the second."""
        dates = [day for edition in self.editions.values() for day in edition.dates]
        start = max((day for day in dates if day <= self.date), default="")
        return start, min((day for day in dates if day > self.date), default="~")

    def module_ids(self) -> list[str]:
        return [f"{pack}.{name}" for pack in self.library.pack_names() for name in self.library.names("rules", pack)]

    def edition(self, pack: str) -> Edition | None:
        """None for an unknown pack; a broken pack file or amendment raises FileError."""
        if pack not in self.editions and self.library.roots(pack):
            self.editions[pack] = Edition(self.library, pack, self.date, self.findings)
        return self.editions.get(pack)

    def checker(self, module_id: str, at: Position) -> ModuleChecker | None:
        """The checked module; None, with a finding at `at`, if it cannot be had."""
        if module_id in self._loading:
            path = " -> ".join([*self._loading[self._loading.index(module_id) :], module_id])
            self.findings.append(Finding(at, "cycle", f"modules use each other: {path}", "move the shared part out"))
            return None
        if module_id in self._checkers:
            return self._checkers[module_id]
        if len(self._loading) > limits.USE_DEPTH:
            self.findings.append(Finding(at, "limit", f"uses nest deeper than {limits.USE_DEPTH}", "flatten them"))
            return None
        pack, _, name = module_id.partition(".")
        try:
            edition = self.edition(pack)
            spec = edition.module(name) if edition else None
        except FileError as error:
            self.findings += error.findings
            return None
        if spec is None:
            cure = suggestion(module_id, self.module_ids(), "write pack.module; `normtrace list` shows them")
            self.findings.append(Finding(at, "name", f"unknown module {quoted(module_id)}", cure))
            return None
        checker = self._checkers[module_id] = ModuleChecker(self._declare(module_id, spec), self)
        self.modules[module_id] = checker.module
        self._loading.append(module_id)
        try:
            checker.check(spec.outputs)
        except RecursionError:
            message = f"nodes depend on each other in a chain over the limit of {limits.CHAIN_LENGTH}"
            self.findings.append(Finding(spec.head.at, "limit", message, "use a list for a long recurrence"))
        finally:
            self._loading.pop()
        return checker

    def table(self, name: str, pack: str) -> Table | None:
        """By its name in `pack`, or by pack.name. Raises Unresolved if its file is broken."""
        table_id = name if "." in name else f"{pack}.{name}"
        if table_id not in self.tables:
            pack, _, name = table_id.partition(".")
            try:
                edition = self.edition(pack)
                spec = edition.table(name) if edition else None
            except FileError as error:
                self.findings += error.findings
                raise Unresolved from None
            if spec is None:
                return None
            self.tables[table_id] = build_table(name, spec, self.findings)
        return self.tables[table_id]

    def table_at(self, name: str, pack: str, at: Position) -> Table | None:
        """As `table`, but an unknown one is a finding at `at`."""
        try:
            table = self.table(name, pack)
        except Unresolved:
            return None
        if table is None:
            cure = suggestion(name, self.table_names(pack), "a table is named after its file")
            self.findings.append(Finding(at, "name", f"unknown table {quoted(name)}", cure))
        return table

    def table_names(self, pack: str) -> list[str]:
        return self.editions[pack].table_names()

    def _declare(self, module_id: str, spec: ModuleSpec) -> Module:
        head, pack = spec.head, spec.head.origin.pack
        declarer = Declarer(lambda name, at: self.table_at(name, pack, at), self.findings)
        module = Module(
            id=module_id,
            title=title_of(head.data, module_id),
            description=text_of(head.data.get("description")),
            internal=head.data.get("internal", False),
            outputs=[],
            nodes={name: declarer.node(name, module_id, member) for name, member in spec.members.items()},
            item_uses={},
            source=source_of(head.data, head.at, head.origin, self.findings),
        )
        for name, node in list(module.nodes.items()):
            if node.use and node.use.each:
                holder = module.nodes.get(node.use.each)
                if holder is None or holder.each is None or name in holder.each:
                    message = f"'{node.use.each}' is not a list of this module, or has a node '{name}' of its own"
                    self.findings.append(Finding(node.source.at, "name", message, "correct `each`, or rename the use"))
                    node.kind = "broken"
                else:
                    holder.each[name] = module.nodes.pop(name)
                    module.item_uses[name] = holder.name
        return module

    def _unknown_module(self, module_id: str) -> NormtraceError:
        ids = self.module_ids()
        same_name = [known for known in ids if known.partition(".")[2] == module_id]
        return unknown(
            "unknown_name",
            f"there is no calculation {quoted(module_id)} (`normtrace list` shows them)",
            f"немає розрахунку {quoted(module_id)} (їх показує `normtrace list`)",
            same_name[0] if same_name else module_id,
            same_name or ids,
        )
