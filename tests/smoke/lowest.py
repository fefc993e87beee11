"""Install the lowest version of each dependency that pyproject.toml allows, and try the result."""

import subprocess
import sys
import tempfile
import tomllib
import venv
from pathlib import Path

from packaging.requirements import Requirement

from tests.shared import ROOT


def lowest_versions():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    for line in project["dependencies"] + project["optional-dependencies"]["postgres"]:
        requirement = Requirement(line)
        assert ">=" in str(requirement.specifier), f"{requirement.name} has no lower bound."
        [bound] = [it.version for it in requirement.specifier if it.operator == ">="]
        requirement.specifier &= f"=={bound}"
        yield str(requirement)


def main():
    with tempfile.TemporaryDirectory() as folder:
        venv.create(folder)
        python = Path(folder, "bin", "python")
        pip = [sys.executable, "-m", "pip", "--python", python, "install", "--quiet"]
        options = ["--no-compile", "--only-binary", ":all:", "--editable", ROOT]
        subprocess.run([*pip, *options, *lowest_versions()], check=True)
        subprocess.run([python, "-m", "tests.smoke.install"], cwd=ROOT, check=True)


if __name__ == "__main__":
    main()
