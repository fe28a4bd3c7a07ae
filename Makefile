PYTHON ?= python3
BIN := .venv/bin
UV ?= uv

.PHONY: run test quick lint bench lock messages check-wheel

run: .venv/.run
	$(BIN)/thermal-calc serve $(ARGS)

test: .venv/.test
	$(BIN)/pytest --numprocesses=auto --maxprocesses=4 --dist=worksteal $(ARGS)

# Without the tests that start a browser, a server or a command, and without the fuzzing.
quick:
	$(MAKE) test ARGS="--ignore=tests/browser --ignore=tests/hosting --ignore-glob='*fuzz*' $(ARGS)"

lint: .venv/.test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/hadolint Dockerfile

check-wheel: .venv/.test
	$(BIN)/python -m tests.wheel $(ARGS)

bench: .venv/.test
	$(BIN)/python -m tests.benchmarks $(ARGS)

messages: .venv/.test
	$(BIN)/python -m tests.translations

COMPILE := $(UV) pip compile --quiet --universal --generate-hashes --no-header --python-version 3.11 pyproject.toml --group build

lock:
	$(COMPILE) -o requirements.lock
	$(COMPILE) --group dev --constraint requirements.lock -o tests/requirements.lock

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Thermal Calc needs Python 3.11 or later: make PYTHON=/path/to/python")'
	$(PYTHON) -m venv .venv

INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps

.venv/.run: requirements.lock pyproject.toml | $(BIN)/python
	$(INSTALL) --require-hashes -r requirements.lock
	$(INSTALL) --no-build-isolation -e .
	@touch $@

.venv/.test: tests/requirements.lock .venv/.run
	$(INSTALL) --require-hashes -r tests/requirements.lock
	@touch $@
