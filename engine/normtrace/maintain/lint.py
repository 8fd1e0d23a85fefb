"""Every finding in a set of packs, in every edition."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from normtrace.errors import FileError, Finding
from normtrace.load.library import Library
from normtrace.load.pictures import picture_findings
from normtrace.maintain.citations import citation_findings
from normtrace.maintain.dead_branches import dead_branches
from normtrace.maintain.editions import Loaded, load_editions, require_pack
from normtrace.maintain.flatten import cycle_findings
from normtrace.maintain.invariants import check_invariants
from normtrace.maintain.layout import folder_names, layout_findings, loose_files
from normtrace.maintain.reachability import unreachable_findings


def lint(directories: tuple[str, ...], packs: Sequence[str] = ()) -> tuple[list[str], list[Finding]]:
    """The packs that were read (all, if none is named) and their findings, in the order of the files."""
    library = Library(directories)
    folders = folder_names(library)
    for pack in packs:
        if pack not in folders:
            require_pack(library, pack)
    names = list(dict.fromkeys(packs)) or folders
    findings = set() if packs else set(loose_files(library))
    for pack in names:
        findings.update(layout_findings(library, pack))
        findings.update(_pack_findings(library, pack) if library.roots(pack) else ())
    return names, sorted(findings)


def _pack_findings(library: Library, pack: str) -> Iterator[Finding]:
    yield from _file_findings(library, pack)
    editions = load_editions(library, pack)
    if latest := editions[-1].loader.editions.get(pack):
        yield from citation_findings(library, latest.pack)
        yield from unreachable_findings(editions)
        for amendment in latest.in_force:
            if amendment.data["in_force_from"] < (latest.pack.in_force_from or ""):
                message = f"the amendment is older than its pack, which is in force from {latest.pack.in_force_from}"
                yield Finding(amendment.data.value_at["in_force_from"], "amendment", message, "correct the date")
    found = [set(_edition_findings(loaded)) for loaded in editions]
    for finding in set().union(*found):
        yield _dated(finding, editions, [place for place, own in enumerate(found) if finding in own])


def _file_findings(library: Library, pack: str) -> Iterator[Finding]:
    """Each file by itself, since a broken pack file or amendment stops the pack from loading."""
    for folder in ("rules", "tables"):
        for name in library.names(folder, pack):
            try:
                library.find(folder, pack, name)
            except FileError as error:
                yield from error.findings
    try:
        library.amendments(pack)
    except FileError as error:
        yield from error.findings


def _edition_findings(loaded: Loaded) -> list[Finding]:
    loader = loaded.loader
    for table in loaded.tables:
        with suppress(FileError):
            if spec := loader.editions[loaded.pack].table(table.name):
                check_invariants(table.name, spec, loader)
    pictures = picture_findings(loader, loaded.pack)
    return [*loader.findings, *pictures, *dead_branches(loaded), *cycle_findings(loader.modules, loaded.modules)]


def _dated(finding: Finding, editions: list[Loaded], places: list[int]) -> Finding:
    """Says when a line is at fault if an amendment elsewhere makes it so."""
    since = editions[places[0]].since
    amendments = (doc for edition in editions[-1].loader.editions.values() for doc in edition.in_force)
    if places[0] == 0 or any((doc.path, doc.data["in_force_from"]) == (finding.at.path, since) for doc in amendments):
        return finding
    return finding._replace(message=f"{finding.message} (in the edition from {since})")
