"""A pack on one date: its base files with the amendments then in force."""

from typing import NamedTuple

from normtrace.errors import Finding, Position, suggestion
from normtrace.load.library import Document, Library
from normtrace.load.spec import Origin, Spec, contents_of, make_spec, text_of, title_of
from normtrace.load.yaml_file import Map, as_written
from normtrace.model import KnownAmendment, Pack


class Change(NamedTuple):
    verb: str  # replace, add, repeal
    target: list[str]  # [table], [module, node] or [module, list, node]
    at: Position
    spec: Spec | None
    document: Document


class ModuleSpec(NamedTuple):
    head: Spec
    members: dict[str, Spec]  # nodes, and uses (whose data has `module`)
    outputs: list[tuple[str, Position]]


class Edition:
    def __init__(self, library: Library, name: str, date: str, findings: list[Finding]) -> None:
        self.library, self.name, self.findings = library, name, findings
        head = library.pack(name)
        amendments = library.amendments(name)
        self.in_force = [document for document in amendments if document.data["in_force_from"] <= date]
        self.used = {head.file: head.digest}  # the files that what was asked for rests on
        dated = [head.data, *head.data.get("known_amendments", ()), *(document.data for document in amendments)]
        self.dates = sorted({holder["in_force_from"] for holder in dated if "in_force_from" in holder})
        self.pack = self._pack(head.data, date)
        self.changes = [change for document in self.in_force for change in self._changes(document)]
        self._check_targets()

    def module_names(self) -> list[str]:
        return self.library.names("rules", self.name)

    def table_names(self) -> list[str]:
        names = dict.fromkeys(self.library.names("tables", self.name), True)
        names |= {change.target[0]: change.verb != "repeal" for change in self.changes if len(change.target) == 1}
        return [name for name, exists in names.items() if exists]

    def table(self, name: str) -> Spec | None:
        document = self.library.find("tables", self.name, name)
        tables = {name: self._whole(document)} if document else {}
        for change in self.changes:
            if change.target == [name]:
                self._apply(change, tables)
        return tables.get(name)

    def module(self, name: str) -> ModuleSpec | None:
        document = self.library.find("rules", self.name, name)
        if document is None:
            return None
        head = self._whole(document)
        origin = self._inherited(head.data, head.origin)
        members: dict[str, Spec] = {}
        for section in (head.data.get("use", {}), head.data.get("nodes", {})):
            for key in section:
                if key in members:
                    self._fault(section.key_at[key], f"'{key}' is both a use and a node", "rename one of them")
                members[key] = make_spec(section, key, origin)
        outputs = _listed(head.data, "outputs")
        for amendment in self.in_force:
            for change in self.changes:
                if change.document is amendment and change.target[0] == name and len(change.target) > 1:
                    self._apply_to_module(change, members)
                    if change.verb == "repeal":
                        outputs = [output for output in outputs if output[0] != ".".join(change.target[1:])]
                    elif change.verb == "add" and change.spec and "check" in change.spec.data:
                        # Left out of the outputs, a new check would never be made.
                        outputs += [(change.target[1], change.at)] if len(change.target) == 2 else []
            if name in amendment.data.get("outputs", ()):
                self.used[amendment.file] = amendment.digest
                outputs = _listed(amendment.data["outputs"], name)
        return ModuleSpec(head, members, outputs)

    def _pack(self, data: Map, date: str) -> Pack:
        contents = contents_of(data.get("contents"))
        known = {
            entry["id"]: KnownAmendment(
                id=entry["id"],
                title=title_of(entry, entry["id"]),
                in_force_from=entry["in_force_from"],
                clauses=[as_written(clause) for clause in entry["clauses"]],
                note=text_of(entry.get("note")),
            )
            for entry in data.get("known_amendments", ())
        }
        for document in self.in_force:
            for kind, refs in contents_of(document.data.get("contents")).items():
                contents[kind] += [ref for ref in refs if ref not in contents[kind]]
            if held := document.data.get("stands_for"):
                if stood_for := known.get(held["amendment"]):
                    encoded = {as_written(clause) for clause in held["clauses"]}
                    stood_for.clauses = [clause for clause in stood_for.clauses if clause not in encoded]
                else:
                    cure = suggestion(held["amendment"], known, "name one of the pack's known_amendments")
                    self._fault(held.value_at["amendment"], "the pack knows no such amendment", cure)
        return Pack(
            name=self.name,
            designation=as_written(data["designation"]),
            title=title_of(data, self.name),
            standing=data["standing"],
            note=text_of(data.get("note")),
            in_force_from=data.get("in_force_from"),
            contents=contents,
            known_amendments=[entry for entry in known.values() if entry.in_force_from <= date],
            editions={doc.name: (title_of(doc.data, doc.name), doc.data["in_force_from"]) for doc in self.in_force},
            replaces_another=len(self.library.defining(self.name)) > 1,
        )

    def _whole(self, document: Document) -> Spec:
        self.used[document.file] = document.digest
        origin = Origin(self.name, self.pack.designation, "base", document.file)
        return Spec(document.data, document.data.at, origin, {})

    @staticmethod
    def _inherited(data: Map, origin: Origin) -> Origin:
        evidence = data.get("evidence", "printed")
        note = text_of(data.get("note")) if evidence != "printed" else None
        return origin._replace(norm=data.get("norm", origin.norm), evidence=evidence, note=note)

    def _changes(self, document: Document) -> list[Change]:
        data = document.data
        origin = self._inherited(data, Origin(self.name, self.pack.designation, document.name, document.file))
        changes = [Change("repeal", target.split("."), at, None, document) for target, at in _listed(data, "repeal")]
        for verb in ("replace", "add"):
            for target in data.get(verb, ()):
                spec = make_spec(data[verb], target, origin)
                changes.append(Change(verb, target.split("."), spec.at, spec, document))
        return changes

    def _check_targets(self) -> None:
        """A mistyped target would otherwise leave the old rule in force without a word."""
        modules, tables = set(self.module_names()), set(self.library.names("tables", self.name))
        named = [(change.target[0], change.at) for change in self.changes if len(change.target) > 1]
        for document in self.in_force:
            named += document.data["outputs"].key_at.items() if "outputs" in document.data else ()
        for module, at in named:
            if module not in modules:
                cure = suggestion(module, modules, "write module.node, without the pack's name")
                self._fault(at, f"{self.name} has no module '{module}'", cure)
        for change in self.changes:
            if change.verb == "add" and len(change.target) == 1:
                tables.add(change.target[0])
            elif len(change.target) == 1 and change.target[0] not in tables:
                cure = suggestion(change.target[0], tables, "a node is named module.node")
                self._fault(change.at, f"{self.name} has no table '{change.target[0]}'", cure)
        first: dict[tuple[str, ...], Change] = {}
        for change in self.changes:
            earlier = first.setdefault((change.document.data["in_force_from"], *change.target), change)
            if earlier.document is not change.document:
                message = f"{earlier.document.file} changes '{'.'.join(change.target)}' on the same date"
                self._fault(change.at, message, "give the later amendment a later date")

    def _apply_to_module(self, change: Change, members: dict[str, Spec]) -> None:
        if len(change.target) == 2:
            self._apply(change, members)
        elif len(change.target) == 3 and change.target[1] in members:
            holder = members[change.target[1]]
            members[change.target[1]] = holder = holder._replace(each=dict(holder.each))
            self._apply(change, holder.each)
        else:
            cure = suggestion(change.target[1], members, "write module.node or module.list.node")
            self._fault(change.at, f"there is no '{'.'.join(change.target[:-1])}'", cure)

    def _apply(self, change: Change, members: dict[str, Spec]) -> None:
        self.used[change.document.file] = change.document.digest
        name, target = change.target[-1], ".".join(change.target)
        if change.verb == "add" and name in members:
            self._fault(change.at, f"'{target}' exists already", "put it under `replace`")
        elif change.verb != "add" and name not in members:
            cure = suggestion(name, members, "a new definition goes under `add`")
            self._fault(change.at, f"there is no '{target}' to {change.verb}", cure)
        elif change.spec is None:
            del members[name]
        else:
            members[name] = change.spec

    def _fault(self, at: Position, message: str, cure: str) -> None:
        self.findings.append(Finding(at, "amendment", message, cure))


def _listed(data: Map, key: str) -> list[tuple[str, Position]]:
    return list(zip(data[key], data[key].value_at, strict=True)) if key in data else []
