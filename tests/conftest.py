import json
import os
from types import SimpleNamespace

import pytest
import yaml

from normtrace.cli import main


@pytest.fixture(scope="session", autouse=True)
def _own_cache_and_language(tmp_path_factory):
    os.environ |= {"NORMTRACE_CACHE": str(tmp_path_factory.mktemp("cache")), "LC_ALL": "C.UTF-8", "COLUMNS": "120"}


@pytest.fixture
def cli(capsys):
    """Runs the command line in this process."""

    def run(*words):
        with pytest.raises(SystemExit) as ended:
            main([str(word) for word in words])
        out, err = capsys.readouterr()
        data = json.loads(out) if "--json" in words else None
        return SimpleNamespace(status=ended.value.code, out=out, err=err, json=data)

    return run


@pytest.fixture
def scratch_pack(tmp_path):
    """Writes the module `t.m` with these nodes, and gives the directory for `rules=`."""

    def write(nodes, outputs=None, tables=None, **module):
        files = {
            "rules/t/pack.yaml": {
                "format": 1,
                "designation": "T",
                "title": {"uk": "Т", "en": "T"},
                "standing": "in-force",
            },
            "rules/t/m.yaml": {"outputs": outputs or list(nodes)[-1:], "nodes": nodes, **module},
            **{f"tables/t/{name}.yaml": table for name, table in (tables or {}).items()},
        }
        for name, content in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(yaml.safe_dump(content, allow_unicode=True, sort_keys=False), encoding="utf-8")
        return tmp_path

    return write
