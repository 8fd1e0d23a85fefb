"""The bodies of uses, computed lists and searches, with the combinations of keys that each allows."""

from normtrace.errors import Finding
from normtrace.load.spec import (
    Spec,
    formula_at,
    formulas_at,
    one_of,
    optional_formula,
    refuse_keys,
    source_of,
    text_of,
    unit_of,
)
from normtrace.load.yaml_file import Map
from normtrace.model import Binding, Items, Pattern, Search, Subset, Use
from normtrace.units import NO_UNIT

_SEARCH_KEYS = {
    "root": ({"from", "to"}, {"tolerance"}),
    "minimum": ({"from", "to"}, {"points", "where"}),
    "maximum": ({"from", "to"}, {"points", "where"}),
    "first": ({"passes"}, set[str]()),
}


def _bindings(data: Map, file: str) -> dict[str, Binding]:
    bindings = {}
    for path, value in data.items():
        if isinstance(value, Map):
            fields = _bindings(value["fields"], file)
            bindings[path] = Binding(formula=formula_at(value, "list"), file=file, at=data.key_at[path], fields=fields)
        else:
            bindings[path] = Binding(formula=formula_at(data, path), file=file, at=data.key_at[path])
    return bindings


def declare_use(spec: Spec, findings: list[Finding]) -> Use:
    data = spec.data
    return Use(
        module=data["module"] if "." in data["module"] else f"{spec.origin.pack}.{data['module']}",
        bindings=_bindings(data["with"], spec.origin.file) if "with" in data else {},
        units={name: unit_of(data["units"], findings, name) or NO_UNIT for name in data.get("units", ())},
        each=data.get("each"),
    )


def declare_items(data: Map, spec: Spec, findings: list[Finding]) -> Items:
    makers = data.keys() - {"over", "where", "order_by"}
    forms = ({"count"}, {"from", "to", "count"}, {"from", "to", "step"}, {"table"}, {"items"})
    if makers not in forms and (makers or "over" not in data) or {"over", "items"} <= data.keys():
        cure = "use count; from, to and count; from, to and step; table; items; or over, alone or with the first four"
        findings.append(Finding(spec.data.key_at["list"], "schema", "these keys do not make a list", cure))
    return Items(
        over=optional_formula(data, "over"),
        count=optional_formula(data, "count"),
        start=optional_formula(data, "from"),
        end=optional_formula(data, "to"),
        step=optional_formula(data, "step"),
        table=data.get("table"),
        written=[_bindings(item, spec.origin.file) for item in data["items"]] if "items" in data else None,
        where=optional_formula(data, "where"),
        order_by=formulas_at(data, "order_by"),
    )


def _has_keys(data: Map, needed: set[str], allowed: set[str], what: str, findings: list[Finding]) -> bool:
    refuse_keys(data, data.keys() - needed - allowed, what, findings)
    for key in sorted(needed - data.keys()):
        findings.append(Finding(data.at, "schema", f"{what} lacks '{key}'", f"add '{key}'"))
    return needed <= data.keys()


def declare_search(data: Map, spec: Spec, findings: list[Finding]) -> Search | None:
    if "among" in data:
        return _declare_among(data, spec, findings)
    method = one_of(data, tuple(_SEARCH_KEYS), spec.at, "the search", findings)
    if method is None:
        return None
    needed, allowed = _SEARCH_KEYS[method]
    if not _has_keys(data, needed, allowed | {method}, f"a search for the {method}", findings):
        return None
    return Search(
        method=method,
        goal=formula_at(data, method),
        start=optional_formula(data, "from"),
        end=optional_formula(data, "to"),
        where=optional_formula(data, "where"),
        tolerance=optional_formula(data, "tolerance"),
        points=int(data["points"]) if "points" in data else None,
        passes=formulas_at(data, "passes"),
    )


def _declare_among(data: Map, spec: Spec, findings: list[Finding]) -> Search | None:
    sense = one_of(data, ("minimum", "maximum"), spec.at, "the search", findings)
    if sense is None or not _has_keys(data, {"among"}, {sense, "where"}, "a search among items", findings):
        return None
    passes = formulas_at(data, "where")
    return Search(
        method="first", goal=formula_at(data, "among"), passes=passes, measure=formula_at(data, sense), sense=sense
    )


def _counted(data: dict[str, int]) -> tuple[int, int | None]:
    return int(data.get("min", 0)), int(data["max"]) if "max" in data else None


def declare_subset(data: Map, spec: Spec, findings: list[Finding]) -> tuple[Items, Subset | None]:
    items = Items(over=formula_at(data, "subset"), where=optional_formula(data, "where"))
    goal = one_of(data, ("maximum", "minimum"), spec.at, "the subset", findings)
    allowed = {"subset", "where", "maximum", "minimum", "exclusive"}
    if not _has_keys(data, {"class", "patterns"}, allowed, "a subset", findings) or goal is None:
        return items, None
    patterns = [
        Pattern(
            when=optional_formula(pattern, "when"),
            factors={kind: list(formulas_at(pattern["factors"], kind)) for kind in pattern["factors"]},
            count=_counted(pattern.get("count", {})),
            counts={kind: _counted(bounds) for kind, bounds in pattern.get("counts", {}).items()},
            title=text_of(pattern.get("title")),
            source=source_of(pattern, pattern.at, spec.origin, findings),
        )
        for pattern in data["patterns"]
    ]
    return items, Subset(
        sign=1 if goal == "maximum" else -1,
        value=formula_at(data, goal),
        exclusive=formulas_at(data, "exclusive"),
        kind=formula_at(data, "class"),
        patterns=patterns,
    )
