"""`arcsieve site` among a person's own files."""

import json
from types import SimpleNamespace

import pytest

from arcsieve.app import site
from arcsieve.app.cli import main
from arcsieve.app.site import folder
from arcsieve.app.site.folder import MANIFEST, write_site
from arcsieve.app.site.pages import ROOT
from arcsieve.core import InputError

FIRST = {"index.html": b"1", "graphs/old.html": b"2", "static/a.js": b"3", "static/b.js": b"4"}
SECOND = {"index.html": b"5", "static/a.js": b"3", "static/c.js": b"6"}


def contents(top):
    files = [path for path in top.rglob("*") if path.is_file() and path.name != MANIFEST]
    return {path.relative_to(top).as_posix(): path.read_bytes() for path in files}


def test_a_second_run_replaces_only_what_the_first_wrote(tmp_path):
    (tmp_path / "notes.pdf").write_bytes(b"mine")
    write_site(tmp_path, FIRST)
    (tmp_path / "static/b.js").write_bytes(b"changed")
    (tmp_path / "static/logo.png").write_bytes(b"mine")
    assert write_site(tmp_path, SECOND) == ["graphs/old.html"]
    own = {"notes.pdf": b"mine", "static/b.js": b"changed", "static/logo.png": b"mine"}
    assert contents(tmp_path) == SECOND | own
    assert not (tmp_path / "graphs").exists()
    assert (tmp_path / "index.html").stat().st_mode == (tmp_path / "notes.pdf").stat().st_mode


def test_other_assets_get_another_folder_and_the_old_one_goes(tmp_path, monkeypatch):
    page = f'<script src="{ROOT}/static/js/a.js"></script>'
    monkeypatch.setattr(site, "Pages", lambda *_: SimpleNamespace(crawl=lambda: {"/": page}))
    monkeypatch.setattr(site, "data_files", lambda _: [])
    folders = []
    for script, data in (b"1", b"1"), (b"1", b"1"), (b"2", b"1"), (b"2", b"2"):
        monkeypatch.setattr(site, "_static_files", lambda it=script: [("js/a.js", it)])
        monkeypatch.setattr(site, "exercise_files", lambda _, it=data: [("ui/b.json", it)])
        write_site(tmp_path, site.build_site([], 1, len))
        [assets] = (tmp_path / "static").iterdir()
        assert f'"./static/{assets.name}/js/a.js"' in (tmp_path / "index.html").read_text()
        folders.append(assets.name)
    assert folders[0] == folders[1] and len(set(folders)) == 3


@pytest.mark.parametrize(
    ("name", "make"),
    [
        ("index.html", lambda path: path.write_text("My home page")),
        ("index.html", lambda path: path.mkdir()),
        ("index.html", lambda path: path.symlink_to("missing")),
        ("static", lambda path: path.write_text("A file")),
        ("static", lambda path: path.symlink_to(path.parent)),
    ],
)
def test_nothing_is_written_if_something_is_in_the_way(tmp_path, name, make):
    make(tmp_path / name)
    with pytest.raises(InputError, match=f"{name} is in the way"):
        write_site(tmp_path, FIRST)
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_a_page_that_was_edited_is_not_overwritten(tmp_path):
    write_site(tmp_path, FIRST)
    (tmp_path / "index.html").write_bytes(b"edited")
    with pytest.raises(InputError, match="has been changed"):
        write_site(tmp_path, SECOND)
    assert contents(tmp_path) == FIRST | {"index.html": b"edited"}


def test_an_interrupted_run_can_be_repeated(tmp_path, monkeypatch):
    write_site(tmp_path, FIRST)
    write = folder._write

    def until_the_disk_is_full(path, content):
        if path.name == "c.js":
            raise OSError
        write(path, content)

    with monkeypatch.context() as patch, pytest.raises(OSError):
        patch.setattr(folder, "_write", until_the_disk_is_full)
        write_site(tmp_path, SECOND)
    write_site(tmp_path, {"index.html": b"7"})
    assert contents(tmp_path) == {"index.html": b"7"}


@pytest.mark.parametrize("manifest", ["", "[1]", json.dumps({"../notes.pdf": []})])
def test_a_damaged_manifest_is_refused(tmp_path, manifest):
    (tmp_path / MANIFEST).write_text(manifest)
    with pytest.raises(InputError, match="is damaged"):
        write_site(tmp_path, FIRST)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("good.txt", "good.txt is a file"),
        ("www good.txt cycle.txt", "cycle.txt: The graph does not say"),
        ("www good.txt --source x", "good.txt: "),
        ("www missing.txt", "missing.txt: No such file"),
        ("www --exercises 0", "at least 1"),
    ],
)
def test_a_refusal_names_its_cause(tmp_path, monkeypatch, capsys, line, words):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("gc.set_threshold", lambda _: None)
    (tmp_path / "good.txt").write_text("s -> a\na -> t")
    (tmp_path / "cycle.txt").write_text("a -> b\nb -> c\nc -> a")
    assert main(["site", *line.split()]) == 1
    assert words in capsys.readouterr().err
    assert not (tmp_path / "www").exists()
