"""`make run`, with stand-ins for Python so that nothing is installed."""

import os
import shutil
import subprocess

import pytest

from tests.programs import program
from tests.shared import ROOT

OLD = "#!/bin/sh\nexit 1\n"
NEW = """#!/bin/sh
case "$2" in
  venv) rm -rf .venv; mkdir -p .venv/bin; cp "$0" .venv/bin/python; touch .venv/pyvenv.cfg
        echo "did: venv";;
  pip) printf '#!/bin/sh\\necho "did: $1"\\n' > .venv/bin/arcsieve; chmod +x .venv/bin/arcsieve
       echo "did: install";;
esac
"""


def script(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    path.chmod(0o755)


@pytest.fixture
def clone(tmp_path):
    clone = tmp_path / "My Courses"
    script(tmp_path / "bin/python3", OLD)
    script(tmp_path / "bin/python3.14", NEW)
    script(clone / ".venv/bin/python", OLD)
    for name in "Makefile", "pyproject.toml":
        shutil.copy2(ROOT / name, clone)
    for name in "pyvenv.cfg", ".run":
        (clone / ".venv" / name).touch()
    return clone


def make_run(clone, *arguments):
    environment = {"PATH": f"{clone.parent / 'bin'}:{os.defpath}"}
    command = [program("make"), "run", *arguments]
    return subprocess.run(command, cwd=clone, env=environment, capture_output=True, text=True)


def test_an_environment_from_an_old_python_is_made_anew_in_a_folder_with_a_space(clone):
    for expected in ["venv", "install", "serve"], ["serve"]:
        lines = make_run(clone).stdout.splitlines()
        assert [line[5:] for line in lines if line.startswith("did: ")] == expected


def test_with_only_an_old_python_it_says_so(clone):
    made = make_run(clone, "PYTHON=python3")
    assert made.returncode and "needs Python 3.11 or later" in made.stderr
