PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test lint bench

run: .venv/installed
	$(BIN)/normtrace calc dbn_loads.snow city=Київ T=100 alpha=10 altitude=180

test: .venv/installed-test
	$(BIN)/python -m pytest -n auto -ra

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/normtrace lint

# It measures the package as users install it, and keeps the peers out of the working environment.
bench:
	$(PYTHON) -m venv .venv/bench
	.venv/bench/bin/python -m pip install --quiet ".[bench]"
	status=0; for script in calls rows slope load; do .venv/bench/bin/python tests/bench/$$script.py || status=1; done; exit $$status

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-%: .venv/installed
	$(BIN)/python -m pip install --quiet --editable ".[pdf,$*]"
	touch $@
