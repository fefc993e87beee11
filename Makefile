PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
# Node.js comes from a wheel in the environment, so Python and make are all that a machine needs.
export PATH := $(BIN):$(PATH)

.PHONY: run test lint soak bench browser theme clean

run: .venv/.run
	$(BIN)/arcsieve serve $(ARGS)

test: node_modules/.installed browser
	$(BIN)/pytest -n 2 --dist loadfile $(ARGS)

lint: node_modules/.installed .mypy_path/arcsieve
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	PYTHONPATH=.mypy_path $(BIN)/lint-imports --no-cache
	npx eslint .
	npx tsc -p tsconfig.json

soak: .venv/.dev
	$(BIN)/python -m tests.soak $(ARGS)

bench: .venv/.bench browser
	$(BIN)/python -m benchmarks $(ARGS)

browser: .venv/.dev
	$(BIN)/python -m tests.chromium

theme: .venv/.run
	$(BIN)/python -m arcsieve.app.exports.theme

clean:
	rm -rf .venv .mypy_path node_modules build dist *.egg-info

.venv/pyvenv.cfg:
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/.dev .venv/.bench: .venv/.%: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/pip install --quiet --editable ".[$*]"
	touch $@

node_modules/.installed: package-lock.json | .venv/.dev
	npm ci --no-audit --no-fund
	touch $@

# mypy and import-linter cannot follow the package-dir mapping, so they get the installed layout as links.
.mypy_path/arcsieve:
	mkdir -p $@
	touch $@/__init__.py
	ln -s ../../app ../../core $@
