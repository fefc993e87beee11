"""JSON that the page parses in slices has the value that it has when parsed whole."""

import json
import subprocess
from pathlib import Path

from pydantic_core import to_json

from tests.examples import run
from tests.static.node_editor import NODE

AWKWARD = {
    'a"],:{\\': ['\\"', "]},[", "é₁😀\\", [], {}, [[1, 2], {"b": [":"]}], None],
    "empty": {},
    "none": [],
    "__proto__": {"inner": {"list": [1.5, -2e-7], "last": {}}},
    "text": "},",
}


def parsed(cases):
    script = Path(__file__).with_name("parse_slices.js")
    done = subprocess.run(
        [NODE, script], input=json.dumps(cases), capture_output=True, encoding="utf-8", check=True
    )
    return json.loads(done.stdout)


def test_the_size_of_a_slice_makes_no_difference():
    values = (AWKWARD, [{}, AWKWARD, 1, AWKWARD], run("five-humps"))
    texts = [to_json(value).decode() for value in values]
    cases = [(text, size) for text in texts for size in (0, 1, 7, 30, 1000, 10**9)]
    assert parsed(cases) == [json.loads(text) for text, _ in cases]


def test_long_numbers_keep_their_digits():
    big = 2**60 + 1
    text = to_json({"max_flow": big, "edges": [{"capacity": big}] * 2}).decode()
    assert parsed([(text, 1)]) == [{"max_flow": str(big), "edges": [{"capacity": str(big)}] * 2}]


def test_a_text_that_is_cut_short_is_refused():
    text = to_json(AWKWARD).decode()
    assert set(parsed([(text[:end], 1) for end in range(len(text))])) == {"SyntaxError"}
