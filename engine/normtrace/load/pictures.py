"""A module's pictures, from rules/<pack>/pictures/<module>.yaml and the amendments in force.

A picture never refuses a calculation, so a faulty one is left out, and its findings are returned for `lint`.
"""

from normtrace.errors import FileError, Finding, Position, suggestion
from normtrace.language.checker import ModuleChecker
from normtrace.language.pictures import Picture
from normtrace.language.scopes import Cursor, Unresolved
from normtrace.load.edition import Edition
from normtrace.load.loader import Loader
from normtrace.load.shapes import PictureReader
from normtrace.load.spec import one_of, refuse_keys, text_of
from normtrace.load.yaml_file import Map


def load_pictures(loader: Loader, module_id: str) -> tuple[list[Picture], list[Finding]]:
    """Of a module that is loaded."""
    before, pictures = len(loader.findings), []
    pack, _, module = module_id.partition(".")
    checker = loader.checker(module_id, Position(module_id, 1, 1))
    assert checker
    for name, data in _definitions(loader.editions[pack], module).items():
        sound = len(loader.findings)
        kind = one_of(data, ("shapes", "from"), data.at, "a picture", loader.findings)
        found = [PictureReader(checker).picture(name, data)] if kind == "shapes" else []
        if kind == "from":
            found = _borrowed(loader, checker, data)
        if len(loader.findings) == sound:
            pictures += found
    findings = loader.findings[before:]
    del loader.findings[before:]
    return pictures, findings


def _definitions(edition: Edition, module: str) -> dict[str, Map]:
    definitions: dict[str, Map] = {}
    try:
        for document in edition.library.pictures(edition.name, module):
            edition.used[document.file] = document.digest
            definitions |= document.data["pictures"]
    except FileError as error:
        edition.findings += error.findings
    for amendment in edition.in_force:
        for target, data in amendment.data.get("pictures", {}).items():
            if target.startswith(f"{module}."):
                edition.used[amendment.file] = amendment.digest
                definitions[target.partition(".")[2]] = data
    return {name: data for name, data in definitions.items() if data is not None}


def _borrowed(loader: Loader, checker: ModuleChecker, data: Map) -> list[Picture]:
    refuse_keys(data, {"when", "window"}, "a picture that has `from`", loader.findings)
    path, at = str(data["from"]), data.value_at["from"]
    try:
        place = checker.place_at(Cursor(checker), path, at)
    except Unresolved:
        return []
    if place and not place.node.use:
        checker.fault(at, "name", f"'{path}' is not a use", "name a used module, by its full path")
    pictures = load_pictures(loader, place.node.use.module)[0] if place and place.node.use else []
    for picture in pictures:
        picture.uses = (*path.split("."), *picture.uses)
        picture.title = text_of(data.get("title")) or picture.title
    return pictures


def picture_findings(loader: Loader, pack: str) -> list[Finding]:
    """Of all the pack's modules that are loaded, and of pictures that name no module."""
    if (edition := loader.editions.get(pack)) is None:
        return []
    modules, findings = edition.module_names(), []
    named = [(name, Position(path, 1, 1)) for name, path in edition.library.picture_files(pack)]
    for amendment in edition.in_force:
        targets = amendment.data["pictures"].key_at if "pictures" in amendment.data else {}
        named += [(target.partition(".")[0], at) for target, at in targets.items()]
    for name, at in named:
        if name not in modules:
            cure = suggestion(name, modules, "pictures go by the name of their module")
            findings.append(Finding(at, "name", f"{pack} has no module '{name}' for these pictures", cure))
        elif f"{pack}.{name}" in loader.modules:
            findings += load_pictures(loader, f"{pack}.{name}")[1]
    return findings
