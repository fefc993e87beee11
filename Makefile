# Relative, as the folder's own name may have spaces.
BIN := .venv/bin
NEW_ENOUGH := -c 'import sys; sys.exit(sys.version_info < (3, 11))'
# The first of these that is new enough makes the environment. A Mac's own python3 is not.
PYTHON ?= python3 python3.14 python3.13 python3.12 python3.11
OUTER_PATH := $(PATH)
# Node.js comes from a wheel in the environment, so Python and make are all that a machine needs.
export PATH := $(CURDIR)/$(BIN):$(PATH)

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

# An environment whose Python is too old, or is gone, is made anew.
ifneq ($(shell $(BIN)/python $(NEW_ENOUGH) 2>/dev/null && echo usable),usable)
.PHONY: .venv/pyvenv.cfg .venv/.run .venv/.dev .venv/.bench
endif

.venv/pyvenv.cfg:
	@PATH="$(OUTER_PATH)"; for python in $(PYTHON); do \
	  "$$python" $(NEW_ENOUGH) 2>/dev/null && exec "$$python" -m venv --clear .venv; \
	done; \
	echo "arcsieve needs Python 3.11 or later. Install it, or name it: make PYTHON=/path/to/python" >&2; \
	exit 1

.venv/.run: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/.dev .venv/.bench: .venv/.%: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@

node_modules/.installed: package-lock.json | .venv/.dev
	npm ci --no-audit --no-fund
	touch $@

# mypy and import-linter cannot follow the package-dir mapping, so they get the installed layout as links.
.mypy_path/arcsieve:
	mkdir -p $@
	touch $@/__init__.py
	ln -s ../../app ../../core $@
