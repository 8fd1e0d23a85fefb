"""Files and folders that the loader would pass over without a word."""

import os
import re
from collections.abc import Iterator

from normtrace.errors import Finding, Position, suggestion
from normtrace.load.library import Library

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_YAML = re.compile(r"\.ya?ml(\.txt)?$", re.IGNORECASE)


def folder_names(library: Library) -> list[str]:
    """Every folder under rules/ or tables/, whether or not it is a pack."""
    folders = (os.path.join(root, kind) for root in library.directories for kind in ("rules", "tables"))
    inner = (entry for folder in folders if os.path.isdir(folder) for entry in os.scandir(folder))
    return sorted({entry.name for entry in inner if entry.is_dir() and entry.name[0] not in "._"})


def loose_files(library: Library) -> Iterator[Finding]:
    """Those that lie in no pack's folder."""
    for root in library.directories:
        for kind in ("rules", "tables"):
            for path in _yaml_files(os.path.join(root, kind)):
                if os.path.dirname(path) == os.path.join(root, kind):
                    yield _finding(path, "this file is in no pack, so it is not read", f"move it to {kind}/<pack>/")


def layout_findings(library: Library, pack: str) -> Iterator[Finding]:
    folders = [(kind, os.path.join(root, kind, pack)) for root in library.directories for kind in ("rules", "tables")]
    if not library.roots(pack):
        packs = [name for name in library.pack_names() if library.roots(name)]
        cure = suggestion(pack, packs, f"add rules/{pack}/pack.yaml, with format, designation and standing")
        message = f"'{pack}' has no pack.yaml and adds to no other pack, so its files are not read"
        if not _NAME.fullmatch(pack):
            message, cure = f"'{pack}' cannot be a pack's name", "rename the folder: Latin letters, digits and _"
        for _, folder in folders:
            yield from (_finding(path, message, cure) for path in _yaml_files(folder)[:1])
        return
    for kind, folder in folders:
        for path in _yaml_files(folder):
            inside, name = os.path.split(os.path.relpath(path, folder))
            stem, ending = os.path.splitext(name)
            if inside and (kind, inside) not in (("rules", "amendments"), ("rules", "pictures")):
                cure = f"move it to {kind}/{pack}/" + (f" or rules/{pack}/amendments/" if kind == "rules" else "")
                yield _finding(path, f"files in '{inside}' are not read", cure)
            elif ending not in (".yaml", ".yml"):
                yield _finding(path, f"a file that ends in {ending} is not read", "make its name end in .yaml")
            elif not inside and (not _NAME.fullmatch(stem) or (kind, name) == ("rules", "pack.yml")):
                cure = "name it pack.yaml" if stem == "pack" else "rename the file: Latin letters, digits and _"
                yield _finding(path, f"'{name}' cannot be a rule file's name, so it is not read", cure)


def _yaml_files(top: str) -> list[str]:
    found = []
    for folder, inner, names in os.walk(top):
        inner[:] = sorted(name for name in inner if name[0] not in "._")
        found += [os.path.join(folder, name) for name in sorted(names) if name[0] not in "._" and _YAML.search(name)]
    return found


def _finding(path: str, message: str, cure: str) -> Finding:
    return Finding(Position(path, 1, 1, 200), "layout", message, cure)
