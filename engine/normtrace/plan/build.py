"""Loads, checks and compiles one calculation as it stands on a date."""

from normtrace.errors import FileError, NormtraceError
from normtrace.load.library import Library
from normtrace.load.loader import Loader
from normtrace.load.pictures import load_pictures
from normtrace.plan.plan import Plan, hash_of_files


def build_plan(calc: str, date: str, directories: tuple[str, ...], library: Library | None = None) -> Plan:
    """A `library` that is passed in saves reading files again, and adds all that it has seen to the plan's."""
    loader = Loader(library or Library(directories), date)
    loader.load(calc)
    if strays := [finding for pack in loader.editions for finding in loader.library.misspelt(pack)]:
        raise FileError(strays)
    # Imported only now, so that a mistyped name or a broken file is reported without waiting for them.
    from normtrace.plan.codegen import generate, generate_picture
    from normtrace.plan.graph import build_graph, graph_findings

    graph = build_graph(loader.modules, calc)
    if findings := graph_findings(graph):
        raise FileError(findings)
    editions = loader.editions.values()
    for pack in (edition.pack for edition in editions):
        if pack.in_force_from and date < pack.in_force_from:
            raise NormtraceError(
                "out_of_range",
                f"{pack.designation} is in force from {pack.in_force_from}, not on {date}; choose a later date",
                f"{pack.designation} чинний з {pack.in_force_from}, а не на {date}; оберіть пізнішу дату",
            )
    for module in loader.modules.values():
        generate(module)
    pictures, _ = load_pictures(loader, calc)
    for picture in pictures:
        generate_picture(picture)
    files = dict(sorted(entry for edition in editions for entry in edition.used.items()))
    return Plan(
        calc=calc,
        modules=loader.modules,
        tables=loader.tables,
        packs={edition.name: edition.pack for edition in editions},
        nodes=dict(graph.nodes(data="node")),
        depths=dict(graph.nodes(data="depth")),
        bound=frozenset(path for path, bound in graph.nodes(data="bound") if bound),
        needs={path: tuple(graph.successors(path)) for path in graph},
        files=files,
        rules_hash=hash_of_files(files),
        pictures=tuple(pictures),
        period=loader.period(),
        seen=dict(loader.library.seen),
    )
