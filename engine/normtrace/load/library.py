"""The rule files in a set of directories, read and validated on demand."""

import os
import re
from datetime import date
from typing import NamedTuple

from normtrace.errors import FileError, Finding, NormtraceError, Position, closest
from normtrace.load.fingerprints import digest, fingerprint, folder_names, yaml_names
from normtrace.load.schema import schema_findings
from normtrace.load.yaml_file import Map, Seq, as_written, parse_yaml
from normtrace.typed.encoding import decode, read_bytes

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")


class Document(NamedTuple):
    data: Map
    file: str  # relative to its rules directory
    path: str
    digest: str

    @property
    def name(self) -> str:
        return os.path.splitext(os.path.basename(self.file))[0]


class Library:
    def __init__(self, directories: tuple[str, ...]) -> None:
        self.directories = directories
        self.seen: dict[str, str | None] = {}  # path -> fingerprint, absent files too
        self._documents: dict[str, Document | FileError] = {}

    def pack_names(self) -> list[str]:
        """Every folder under rules/, in all directories."""
        folders = [os.path.join(root, "rules") for root in self.directories]
        found = (entry for folder in folders if os.path.isdir(folder) for entry in os.scandir(folder))
        return sorted({entry.name for entry in found if entry.is_dir() and entry.name[0] not in "._"})

    def roots(self, pack: str) -> tuple[str, ...]:
        """The directory that defines the pack, then those that add to it. Empty for an unknown pack."""
        defining = self.defining(pack)
        return self.directories[self.directories.index(defining[-1]) :] if defining else ()

    def defining(self, pack: str) -> list[str]:
        if not _NAME.fullmatch(pack):
            return []
        return [root for root in self.directories if self._holds(root, f"rules/{pack}/pack.yaml")]

    def misspelt(self, pack: str) -> list[Finding]:
        """Folders of an overlay that add to no pack, and are surely meant for this one."""
        findings = []
        for folder in (os.path.join(root, "rules") for root in self.directories[1:]):
            self.seen[folder] = fingerprint(folder)
            for name in folder_names(folder):
                inside = os.path.join(folder, name, "amendments")
                if closest(name, [pack], 0.85) and not self.defining(name) and (files := yaml_names(inside)):
                    message = f"there is no pack '{name}', so this amendment would not be applied"
                    at = Position(os.path.join(inside, files[0]), 1, 1)
                    findings.append(Finding(at, "layout", message, f"rename the folder to {pack}"))
        return findings

    def names(self, folder: str, pack: str) -> list[str]:
        """The modules (folder `rules`) or tables (`tables`) that have a file."""
        files = (name for root in self.roots(pack) for name in yaml_names(os.path.join(root, folder, pack)))
        return sorted({os.path.splitext(name)[0] for name in files if (folder, name) != ("rules", "pack.yaml")})

    def pack(self, pack: str) -> Document:
        return self._read(self.roots(pack)[0], f"rules/{pack}/pack.yaml", "pack")

    def find(self, folder: str, pack: str, name: str) -> Document | None:
        """A module's or a table's file."""
        if not _NAME.fullmatch(name) or (folder, name) == ("rules", "pack"):
            return None
        files = [f"{folder}/{pack}/{name}{ending}" for ending in (".yaml", ".yml")]
        found = [(root, file) for root in self.roots(pack) for file in files if self._holds(root, file)]
        if len(found) > 1:
            at = Position(os.path.join(*found[1]), 1, 1)
            cure = "change an existing pack by an amendment, or copy the whole pack with its pack.yaml"
            raise FileError([Finding(at, "duplicate", f"{pack}.{name} is also in {os.path.join(*found[0])}", cure)])
        return self._read(*found[0], "module" if folder == "rules" else "table") if found else None

    def amendments(self, pack: str) -> list[Document]:
        """In the order in which they apply."""
        found, findings = [], []
        for root in self.roots(pack):
            folder = os.path.join(root, "rules", pack, "amendments")
            self.seen[folder] = fingerprint(folder)
            for name in yaml_names(folder):
                try:
                    found.append(self._read(root, f"rules/{pack}/amendments/{name}", "amendment"))
                except FileError as error:
                    findings += error.findings
        named: dict[str, Document] = {}
        for document in found:  # a step names its edition by the file
            if (first := named.setdefault(document.name, document)) is not document or document.name == "base":
                taken = "the base text" if first is document else first.path
                message = f"the edition '{document.name}' is already that of {taken}"
                findings.append(Finding(Position(document.path, 1, 1), "duplicate", message, "rename this file"))
        if findings:
            raise FileError(findings)
        return sorted(found, key=lambda document: document.data["in_force_from"])

    def pictures(self, pack: str, module: str) -> list[Document]:
        """A module's picture files; a later directory's add to an earlier one's."""
        file = f"rules/{pack}/pictures/{module}.yaml"
        return [self._read(root, file, "pictures") for root in self.roots(pack) if self._holds(root, file)]

    def picture_files(self, pack: str) -> list[tuple[str, str]]:
        """The module that each is named after, and its path."""
        folders = [os.path.join(root, "rules", pack, "pictures") for root in self.roots(pack)]
        return [(n.removesuffix(".yaml"), os.path.join(folder, n)) for folder in folders for n in yaml_names(folder)]

    def _holds(self, root: str, file: str) -> bool:
        path = os.path.normpath(os.path.join(root, file))
        if path not in self.seen:
            # Ids are case-sensitive even where the file system is not.
            exists = os.path.isfile(path) and os.path.basename(path) in os.listdir(os.path.dirname(path))
            self.seen[path] = (fingerprint(path) or "unreadable") if exists else None
        return self.seen[path] is not None

    def _read(self, root: str, file: str, schema: str) -> Document:
        path = os.path.normpath(os.path.join(root, file))
        if path not in self._documents:
            try:
                self._documents[path] = self._parse(path, file, schema)
            except FileError as error:
                self._documents[path] = error
            except NormtraceError as error:
                self._documents[path] = FileError([Finding(Position(path, 1, 1), "file", error.message)])
        document = self._documents[path]
        if isinstance(document, FileError):
            raise document
        return document

    def _parse(self, path: str, file: str, schema: str) -> Document:
        content = read_bytes(path)
        self.seen[path] = digest(content)
        data = parse_yaml(decode(content, path), path)
        if findings := schema_findings(data, schema, path) or _impossible_dates(data) + _decimal_commas(data):
            raise FileError(findings)
        return Document(data, file, path, digest(content))


def _decimal_commas(data: Map | Seq) -> list[Finding]:
    """As in `[1, 0,9]`. A table's rows are left to its reader, which also knows their width."""
    findings = []
    for place in data.tight_commas if isinstance(data, Seq) and data.spaced else ():
        assert isinstance(data, Seq)
        whole, fraction = as_written(data[place - 1]), as_written(data[place])
        at = data.value_at[place - 1]._replace(length=len(whole) + len(fraction) + 1)
        cure = f"write {whole}.{fraction}, or put a space after a comma between values"
        findings.append(Finding(at, "yaml", f"decimal comma: {whole},{fraction} is read as two values", cure))
    for part in [value for key, value in data.items() if key != "rows"] if isinstance(data, Map) else data:
        findings += _decimal_commas(part) if isinstance(part, Map | Seq) else []
    return findings


def _impossible_dates(data: Map) -> list[Finding]:
    findings = []
    for holder in (data, *data.get("known_amendments", ())):
        try:
            date.fromisoformat(holder.get("in_force_from", "2000-01-01"))
        except ValueError:
            findings.append(Finding(holder.value_at["in_force_from"], "schema", "no such date", "write YYYY-MM-DD"))
    return findings
