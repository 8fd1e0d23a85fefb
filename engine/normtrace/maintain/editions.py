"""A pack loaded whole, on one date or in each of its editions."""

from contextlib import suppress
from datetime import date, timedelta
from typing import NamedTuple

from normtrace.errors import FileError, Position, quoted, unknown
from normtrace.language.scopes import Unresolved
from normtrace.load.library import Library
from normtrace.load.loader import Loader
from normtrace.model import Module, Table

LATEST = "9999-12-31"


class Loaded(NamedTuple):
    """One edition of a pack. The loader also holds what the pack uses from others, and every finding."""

    pack: str
    loader: Loader
    since: str  # the date of the last amendment that shapes it; empty for the base text

    @property
    def modules(self) -> list[Module]:
        return [module for module in self.loader.modules.values() if module.source.pack == self.pack]

    @property
    def tables(self) -> list[Table]:
        return [table for table in self.loader.tables.values() if table.source.pack == self.pack]


def require_pack(library: Library, pack: str) -> None:
    if not library.roots(pack):
        known = [name for name in library.pack_names() if library.roots(name)]
        raise unknown("unknown_name", f"there is no pack {quoted(pack)}", f"пакета {quoted(pack)} немає", pack, known)


def load_pack(library: Library, pack: str, day: str) -> Loaded:
    loader = Loader(library, day)
    try:
        edition = loader.edition(pack)
    except FileError as error:
        loader.findings += error.findings
        return Loaded(pack, loader, "")
    for name in edition.module_names() if edition else ():
        if _is_name(name):
            loader.checker(f"{pack}.{name}", Position(f"{pack}.{name}", 1, 1))
    for name in edition.table_names() if edition else ():
        with suppress(Unresolved):
            loader.table(name, pack)
    shaping = (
        amendment.data["in_force_from"]
        for edition in loader.editions.values()
        for amendment in edition.in_force
        if edition.name == pack or amendment.file in edition.used
    )
    return Loaded(pack, loader, max(shaping, default=""))


def load_editions(library: Library, pack: str) -> list[Loaded]:
    """Oldest first. An amendment to another pack makes an edition too, where it changes something that is used."""
    found = [load_pack(library, pack, LATEST)]
    while found[0].since > (found[0].since and found[0].loader.editions[pack].pack.in_force_from or "0001-01-01"):
        eve = date.fromisoformat(found[0].since) - timedelta(days=1)
        found.insert(0, load_pack(library, pack, eve.isoformat()))
    return found


def sound(loaded: Loaded) -> Loaded:
    """Refuses broken rules: what is told of them would be incomplete."""
    if loaded.loader.findings:
        raise FileError(loaded.loader.findings)
    return loaded


def _is_name(name: str) -> bool:
    return name.isascii() and name.isidentifier() and name[0] != "_"
