"""Titles and references, read from the files as written, so that a broken node is still checked."""

from collections.abc import Iterator
from contextlib import suppress

from normtrace.errors import FileError, Finding, Position, closest
from normtrace.load.library import Library
from normtrace.load.yaml_file import Map, Seq, as_written
from normtrace.model import REFERENCE_KINDS, Pack
from normtrace.typed.spelling import TO_LATIN

_CITE = 'add `clause: "…"`, or `norm` if another document is the source'


def citation_findings(library: Library, pack: Pack) -> Iterator[Finding]:
    """`pack` is its latest edition, whose contents hold those of all amendments."""
    check, head = _Check(pack), library.pack(pack.name).data
    yield from _untitled(head, head.at, "the pack")
    yield from _listed_twice(head.get("contents", {}))
    for known in head.get("known_amendments", ()):
        yield from check.listed("clause", known["clauses"])
    for folder in ("rules", "tables"):
        for name in library.names(folder, pack.name):
            with suppress(FileError):
                if document := library.find(folder, pack.name, name):
                    data = document.data
                    yield from check.module(data) if folder == "rules" else check.table(name, data, data.at)
    for amendment in library.amendments(pack.name):
        yield from _untitled(amendment.data, amendment.data.at, "the amendment")
        for section in (amendment.data.get("replace", {}), amendment.data.get("add", {})):
            for target, data in section.items():
                at = section.key_at[target]
                yield from check.node(target, data, at, None) if "." in target else check.table(target, data, at)


class _Check:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack

    def module(self, data: Map) -> Iterator[Finding]:
        yield from _untitled(data, data.at, "the module")
        yield from self.references(data, None)
        for section in (data.get("use", {}), data.get("nodes", {})):
            for name, node in section.items():
                yield from self.node(name, node, section.key_at[name], data.get("norm"))

    def table(self, name: str, data: Map, at: Position) -> Iterator[Finding]:
        yield from _untitled(data, at, f"table '{name}'")
        if not _cites(data):
            yield Finding(at._replace(length=at.length or 200), "clause", f"table '{name}' cites no clause", _CITE)
        yield from self.references(data, None)

    def node(self, name: str, data: Map, at: Position, norm: str | None) -> Iterator[Finding]:
        branches = data.get("cases") or data.get("search", {}).get("patterns", ())
        if "module" not in data:
            yield from _untitled(data, at, f"'{name}'")
            if not ("input" in data or _cites(data) or (branches and all(map(_cites, branches)))):
                yield Finding(at, "clause", f"'{name}' cites no clause", _CITE)
        yield from self.references(data, norm)
        for branch in branches:
            yield from self.references(branch, data.get("norm", norm))
        if isinstance(each := data.get("each"), Map):
            for inner, node in each.items():
                yield from self.node(inner, node, each.key_at[inner], norm)

    def references(self, data: Map, norm: str | None) -> Iterator[Finding]:
        """Those into another document need not be listed; what a definition `covers` must."""
        for kind in REFERENCE_KINDS:
            if kind in data and data.get("norm", norm) in (None, self.pack.designation):
                yield from self.reference(kind, as_written(data[kind]), data.value_at[kind])
            if covered := data.get("covers", {}).get(f"{kind}s"):
                yield from self.listed(kind, covered)

    def listed(self, kind: str, refs: Seq) -> Iterator[Finding]:
        for ref, at in zip(refs, refs.value_at, strict=True):
            yield from self.reference(kind, as_written(ref), at)

    def reference(self, kind: str, ref: str, at: Position) -> Iterator[Finding]:
        known = self.pack.contents[kind]
        sketch = kind == "figure" and ref in self.pack.contents["scheme"]
        if ref in known or sketch or not any(self.pack.contents.values()):
            return
        cure = f"add it to `contents: {kind}s` in pack.yaml, or in the amendment that brings it"
        if alike := [other for other in known if other.translate(TO_LATIN) == ref.translate(TO_LATIN)]:
            cure = f"write {alike[0]}: a Latin letter and its Cyrillic look-alike differ"
        elif near := closest(ref, known)[:1]:
            cure = f"did you mean {near[0]}? If not, {cure}"
        yield Finding(at, "contents", f"the pack's contents have no {kind} {ref}", cure)


def _cites(data: Map) -> bool:
    return any(as_written(data.get(key, "")).strip() for key in (*REFERENCE_KINDS, "norm"))


def _untitled(data: Map, at: Position, what: str) -> Iterator[Finding]:
    title = data.get("title", "")
    if not "".join(title.values() if isinstance(title, dict) else title).strip():
        at = at._replace(length=at.length or 200)
        yield Finding(at, "title", f"{what} has no title", "add `title: {uk: …, en: …}`")


def _listed_twice(contents: dict[str, Seq]) -> Iterator[Finding]:
    for refs in contents.values():
        written = [as_written(ref) for ref in refs]
        for place, ref in enumerate(written):
            if ref in written[:place]:
                yield Finding(refs.value_at[place], "contents", f"{ref} is listed twice", "keep one of the two")
