"""A dependency graph, in one language, as Mermaid or DOT. Titles stay text in both."""

import textwrap
from typing import Any

from normtrace.model import citation
from normtrace.terminal.page import harmless

MERMAID_EDGES = 500  # its renderers' default limit
_SHAPES = {  # Mermaid's brackets, and DOT's shape
    "input": ("([", "])", "ellipse"),
    "table": ("[(", ")]", "cylinder"),
    "check": ("{{", "}}", "hexagon"),
    "require": (">", "]", "cds"),
    "use": ("[[", "]]", "component"),
}
_USUAL = ("[", "]", "box")


def mermaid(graph: dict[str, Any], lang: str) -> str:
    keys = {node["id"]: f"n{place}" for place, node in enumerate(graph["nodes"])}
    lines = []
    for node in graph["nodes"]:
        opening, closing, _ = _SHAPES.get(node["kind"], _USUAL)
        label = "<br>".join(map(_entities, _label(node, lang)))
        lines.append(f'{keys[node["id"]]}{opening}"{label}"{closing}{":::output" if node["output"] else ""}')
    lines += [f"{keys[edge['from']]} --> {keys[edge['to']]}" for edge in graph["edges"]]
    return "\n  ".join(["flowchart LR", *lines, "classDef output stroke-width:3px"])


def dot(graph: dict[str, Any], lang: str) -> str:
    lines = ["rankdir=LR;", 'node [fontname="Helvetica", fontsize=10];']
    for node in graph["nodes"]:
        label = "\\n".join(map(_backslashed, _label(node, lang)))
        shape = _SHAPES.get(node["kind"], _USUAL)[2]
        lines.append(f'"{node["id"]}" [label="{label}", shape={shape}{", penwidth=3" if node["output"] else ""}];')
    lines += [f'"{edge["from"]}" -> "{edge["to"]}";' for edge in graph["edges"]]
    return "\n  ".join([f'digraph "{graph["calc"]}" {{', *lines]) + "\n}"


def _label(node: dict[str, Any], lang: str) -> list[str]:
    title = textwrap.wrap(harmless(node["title"]), 36) if node["title"] != node["name"] else []
    cited = citation(node["source"] | {"norm": ""}, lang).removeprefix(", ")
    return [node["name"], *title, *([harmless(cited)] if cited else [])]


def _entities(text: str) -> str:
    """Mermaid reads Markdown, HTML, maths and icon names in a label; an entity is none of them."""

    def is_plain(place: int, char: str) -> bool:
        inside_word = 0 < place < len(text) - 1 and text[place - 1].isalnum() and text[place + 1].isalnum()
        return char.isalnum() or char in " ," or not char.isascii() or (char in "_.-" and inside_word)

    return "".join(char if is_plain(place, char) else f"#{ord(char)};" for place, char in enumerate(text))


def _backslashed(text: str) -> str:
    return text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
