"""Playwright evaluates a bare expression anew at each poll, which the pages' policy refuses.

Such a wait passes if its condition holds at once, and so fails only on a slow machine.
"""

import re

from tests.shared import ROOT


def test_every_wait_for_a_condition_is_given_a_function():
    waits = [
        (path.name, start)
        for folder in ("tests", "benchmarks")
        for path in (ROOT / folder).rglob("*.py")
        for start in re.findall(r"""\.wait_for_function\(\s*f?"+(.*)""", path.read_text("utf-8"))
    ]
    assert waits
    assert [wait for wait in waits if not re.match(r"\(.*?\) =>", wait[1])] == []
