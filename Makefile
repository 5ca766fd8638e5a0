PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

CHOSEN = not slow

.PHONY: run test lint pytest test-all benchmark

run: .venv/installed
	$(BIN)/twoecss $(ARGS)

# The linters use the time in which the tests wait for a browser.
test: .venv/installed-for-tests
	$(MAKE) --no-print-directory -j 2 lint pytest

lint: .venv/installed-for-tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/oxlint --deny-warnings

pytest: .venv/installed-for-tests
	$(BIN)/python -m tools.ensure_browser
	@# Tests start many processes, and each would compile the source again where bytecode is not kept.
	$(BIN)/python -m compileall -q core visualizer
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n auto --maxprocesses 4 --dist worksteal -m "$(CHOSEN)" $(ARGS)

test-all:
	$(MAKE) test CHOSEN=

benchmark: .venv/installed-for-tests
	$(BIN)/python -m tests.benchmarks.peers $(ARGS)

.venv/pyvenv.cfg:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("twoecss needs Python 3.11 or newer. Name one: make run PYTHON=python3.12")'
	$(PYTHON) -m venv .venv || (rm -rf .venv; exit 1)

.venv/installed: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/installed-for-tests: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[test]'
	touch $@ .venv/installed
