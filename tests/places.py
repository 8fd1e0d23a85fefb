"""Where the tests find the project's files."""

from pathlib import Path

ROOT = Path(__file__).parent.parent
GUIDE = ROOT / "tests" / "language"
EXAMPLES = sorted((ROOT / "docs" / "examples").glob("*.yaml"))
KYIV = {"city": "Київ", "T": 100, "alpha": 10, "altitude": 180}
