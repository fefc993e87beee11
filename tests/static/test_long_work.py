"""What a large graph does the quick way, or in slices, comes out as it does the plain way."""

import json
import random
import subprocess
from pathlib import Path

from tests.examples import run
from tests.static.node_editor import NODE
from tests.static.test_sliced_json import AWKWARD

SOURCE = (Path(__file__).parents[2] / "static" / "js").as_uri()


def evaluated(script, given):
    program = f"""
        const load = (path) => import(`{SOURCE}/${{path}}.js`);
        const given = await (await import("node:stream/consumers")).json(process.stdin);
        console.log(JSON.stringify(await (async () => {{ {script} }})()));"""
    command = [NODE, "--input-type=module", "--eval", program]
    done = subprocess.run(command, input=json.dumps(given), capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_the_path_writer_spells_numbers_as_javascript_does():
    rng = random.Random(1)
    awkward = [0, -0.04, -0.05, -0.06, 9.95, 99.96, -100, 0.1, 2**31 / 10, -3e8, 1e22, -1.5e300]
    numbers = awkward + [rng.uniform(-1, 1) * 10 ** rng.randint(-2, 10) for _ in range(20_000)]
    quick, plain = evaluated(
        """const writer = new (await load("stage/path-writer")).PathWriter();
        for (let i = 0; i < given.length; i += 2) {
            writer[i ? "lineTo" : "moveTo"](given[i], given[i + 1]);
        }
        return [writer.toString(), (await load("stage/projection")).outline(given)];""",
        numbers,
    )
    assert quick == plain


def test_json_that_is_written_in_slices_is_the_same_text():
    big = {"max_flow": str(2**60), "edges": [{"capacity": str(2**60)}] * 3}
    texts = evaluated(
        """const { stringifyExactly } = await load("lib/api");
        const { stringifyInSlices } = await load("lib/sliced-json");
        const sliced = [1, 2, 1000].map((size) => stringifyInSlices(given, stringifyExactly, size));
        const texts = await Promise.all(sliced.map(async (it) => (await it).text()));
        return [stringifyExactly(given), ...texts];""",
        {"awkward": AWKWARD, "big": big, "run": run("five-humps")},
    )
    assert len(set(texts)) == 1 and f'"max_flow":{2**60}' in texts[0]


def test_a_long_path_is_cropped_and_converted_in_pieces_to_the_same_file():
    d = "".join(f"M{50 + i % 97} {60 + i / 100}l3 -2.5" for i in range(5000))
    pieces, sliced, plain = evaluated(
        """const { panelOf, pictureOf } = await load("features/share/picture");
        const { tikzFile, toTikz } = await load("features/share/tikz");
        const { measured } = await load("features/share/crop");
        const shape = () => ({ d: given, paint: { stroke: "ink" } });
        const panel = () => panelOf([shape()], { width: 400, height: 300 });
        const picture = (panel) => pictureOf([panel], { title: "", crop: true });
        const known = await measured(panel());
        const file = await tikzFile(picture(known));
        return [known.reach.length, await file.text(), toTikz(picture(panel()))];""",
        d,
    )
    assert pieces > 1 and sliced == plain
