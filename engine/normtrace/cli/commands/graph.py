import click

from normtrace.api import load, wanted_names
from normtrace.cli.console import complain, print_json
from normtrace.cli.options import common_options, date_option, want_option
from normtrace.derivation.document import in_language
from normtrace.maintain.drawing import MERMAID_EDGES, dot, mermaid
from normtrace.maintain.graph import dependency_graph
from normtrace.typed.dates import read_date


@click.command("graph")
@click.argument("calc")
@click.option("--format", "notation", type=click.Choice(["mermaid", "dot"]), default="mermaid", show_default=True)
@click.option("--depth", type=click.IntRange(min=0), metavar="N", help="Open uses N levels deep. Default: all.")
@want_option
@date_option
@common_options
def command(
    calc: str,
    notation: str,
    depth: int | None,
    want: tuple[str, ...],
    date: str | None,
    rules: tuple[str, ...],
    lang: str,
    as_json: bool,
) -> int:
    """Draw what a calculation's results depend on, as Mermaid or DOT."""
    plan = load(calc, read_date(date), rules).plan
    graph = in_language(dependency_graph(plan, wanted_names(",".join(want)), depth), lang)
    if as_json:
        print_json(graph)
        return 0
    print((dot if notation == "dot" else mermaid)(graph, lang))
    if notation == "mermaid" and (count := len(graph["edges"])) > MERMAID_EDGES:
        en = f"Mermaid draws up to {MERMAID_EDGES} edges, and here are {count}; use --want, --depth or --format dot."
        uk = f"Mermaid малює до {MERMAID_EDGES} ребер, а тут їх {count}; додайте --want, --depth або --format dot."
        complain(uk if lang == "uk" else en)
    return 0
