import pytest

from tests import shared

SKIP, FAIL = pytest.skip.Exception, pytest.fail.Exception


@pytest.mark.parametrize("folder", ["files", "roads"])
@pytest.mark.parametrize(
    ("ci", "present", "outcome"), [("true", True, FAIL), ("true", False, SKIP), ("", True, SKIP)]
)
def test_a_missing_public_file_fails_only_in_ci_beside_shared(
    folder, ci, present, outcome, tmp_path, monkeypatch
):
    monkeypatch.setenv("CI", ci)
    monkeypatch.setattr(shared, "SHARED", tmp_path if present else tmp_path / "absent")
    with pytest.raises((SKIP, FAIL)) as raised:
        shared.public_file("missing.gml", folder)
    assert raised.type is outcome
