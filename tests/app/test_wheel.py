import shutil
import subprocess
import sys
import sysconfig
import venv

from tests.app.talking import NESTED, USELESS, boot, connect, post, useless
from tests.serving import serving
from tests.shared import ROOT

FOLDERS = ("app", "core", "static", "templates")


def files(folder):
    paths = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return {path for path in paths if "__pycache__" not in path.parts}


def test_a_wheel_installed_elsewhere_serves_everything(tmp_path):
    source, home = tmp_path / "source", tmp_path / "home"
    for folder in FOLDERS:
        shutil.copytree(ROOT / folder, source / folder, ignore=shutil.ignore_patterns("*.pyc"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    subprocess.run([sys.executable, "-m", "build", "--wheel", "--no-isolation", source], check=True)
    venv.create(home, symlinks=True)
    pip = [sys.executable, "-m", "pip", "--python", home / "bin" / "python", "install"]
    subprocess.run([*pip, "--no-deps", "--no-index", *source.glob("dist/*.whl")], check=True)
    [installed] = home.glob("lib/*/site-packages")
    for folder in FOLDERS:
        assert files(installed / "arcsieve" / folder) == files(source / folder)
    static = {path: (source / "static" / path).read_bytes() for path in files(source / "static")}
    shutil.rmtree(source)
    # This lends the dependencies, but not the hook that makes the checkout importable.
    (installed / "borrowed.pth").write_text(sysconfig.get_path("purelib"))

    with (
        serving(tmp_path, command=[home / "bin" / "arcsieve"]) as served,
        connect(served.url) as client,
    ):
        for path in ("/", "/editor", "/play", "/gallery", "/lessons", "/proofs/q2"):
            assert client.get(path).status_code == 200, path
        for path, content in static.items():
            assert client.get(f"/static/{path.as_posix()}").content == content
        example = client.get(client.get("/api/v1/examples").json()[0]["url"])
        assert client.get(boot(example)["data_url"]).json()["scene"]
        id = post(client, "/api/v1/shares").json()["id"]
        assert useless(client.get(f"/api/v1/shares/{id}").json()) == USELESS
        assert "class Player" in client.get("/static/player.js").text
        assert "<figure" in post(client, "/ui/export", kind="handout").text

    for name, sign in ("g.html", "class Player"), ("g.svg", "<path"), ("g.tex", "\\path"):
        line = [home / "bin" / "arcsieve", "export", "-", "-o", name]
        subprocess.run(line, input=NESTED, cwd=tmp_path, check=True)
        assert sign in (tmp_path / name).read_text(encoding="utf-8")
