# make        builds every example and the course into build/
# make test   runs the tests
# make lint   runs ruff, mypy and the check of the import layers
# make bench  measures speed and memory
# make pictures  makes the pictures of the manual anew
PYTHON ?= python3
BIN := .venv/bin
BUILD := $(BIN)/dipolreport build specs specs/course -o build --update
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check

# dipolreport knows which files each sheet was made from, so make asks it what is out of date.
STALE = $(shell $(BUILD) --dry-run 2>/dev/null || echo unknown)
# GNU make then expands the recipe to nothing. BSD make has no functions, and always runs it.
IF_STALE = $(if $(STALE),,_NOTHING)

.PHONY: all test lint bench pictures clean
all: .venv/runtime
	$(BUILD$(IF_STALE))

test: .venv/tools
	$(BIN)/python -m pytest -n auto $(PYTEST)

lint: .venv/tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: .venv/runtime
	$(PIP) -r benchmarks/requirements.txt
	$(BIN)/python benchmarks/run.py $(BENCH)

pictures: .venv/runtime
	$(BIN)/python docs/pictures.py

clean:
	rm -rf build

.venv/runtime: requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(PIP) -r requirements.txt -e .
	$(BIN)/python -m compileall -q dipolreport
	$(BIN)/python -m dipolreport.pango
	touch $@

.venv/tools: requirements-dev.txt .venv/runtime
	$(PIP) -r requirements-dev.txt
	touch $@
