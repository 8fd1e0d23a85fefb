"""What the tests of the maintainer's tools share: a small pack to break."""

import shutil
from pathlib import Path

SHELF, FACTORS, PACK = "rules/shop/shelf.yaml", "tables/shop/factors.yaml", "rules/shop/pack.yaml"


def copy_shop(folder):
    return Path(shutil.copytree(Path(__file__).parent / "shop", folder))


def write(root, file, text):
    path = root / file
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def edit(root, file, old, new):
    text = (root / file).read_text(encoding="utf-8")
    assert old in text
    write(root, file, text.replace(old, new))


def amend(root, body, since="2024-01-01"):
    write(root, f"rules/shop/amendments/from_{since[:4]}.yaml", f"title: A change\nin_force_from: {since}\n{body}")


def add_store(root):
    """A second pack, which uses the shelf twice: once with its span factor bound."""
    write(root, "rules/store/pack.yaml", "{format: 1, designation: STORE, title: A store, standing: method}")
    write(
        root,
        "rules/store/rack.yaml",
        """
title: A rack
outputs: [M_top, M_low]
use:
  top: {module: shop.shelf, with: {span: width}}
  low: {module: shop.shelf, with: {span: width, k: 1}}
nodes:
  width: {title: Width, unit: m, input: {above: 0}}
  M_top: {title: Top moment, clause: "1", unit: kN*m, expr: top.M}
  M_low: {title: Low moment, clause: "1", unit: kN*m, expr: low.M}
""",
    )
