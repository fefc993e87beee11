"""The editor's modules under Node, one command at a time, with plane geometry to judge them by."""

import json
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace

import numpy as np

NODE = Path(sys.executable).with_name("node")


@contextmanager
def node_editor():
    """A function from a command of edit_graphs.js, or a method of Editor, to the next state."""
    script, pipe = Path(__file__).with_name("edit_graphs.js"), subprocess.PIPE
    with subprocess.Popen([NODE, script], stdin=pipe, stdout=pipe, encoding="utf-8") as process:

        def do(*command):
            print(json.dumps(command), file=process.stdin, flush=True)
            return SimpleNamespace(**json.loads(process.stdout.readline()))

        yield do


def as_complex(points):
    """From pairs, or from a flat list of coordinates."""
    return np.array(points, float).reshape(-1, 2) @ [1, 1j]


def distances(points, curve):
    """From each point to a polyline."""
    points, curve = as_complex(points)[:, None], as_complex(curve)
    start, step = curve[:-1], np.diff(curve)
    share = ((points - start) * step.conj()).real / np.maximum(abs(step) ** 2, 1e-30)
    return abs(start + share.clip(0, 1) * step - points).min(axis=1)


def sharpest_turn(curve):
    """In degrees."""
    steps = np.diff(as_complex(curve))
    return np.degrees(abs(np.angle(steps[1:] / steps[:-1]))).max(initial=0)


def by_hand(curve, rng, tremor=1.5):
    """A stroke along a polyline in pixels, which drifts, shakes, and misses both ends a little."""
    curve = as_complex(curve)
    reached = np.append(0, np.cumsum(abs(np.diff(curve))))
    far = np.linspace(0, reached[-1], int(reached[-1] / 6) + 3)
    drift = sum(1.5 * axis * np.sin(far / 40 + rng.uniform(0, 6)) for axis in (1, 1j))
    shake = [complex(rng.uniform(-tremor, tremor), rng.uniform(-tremor, tremor)) for _ in far]
    return [[point.real, point.imag] for point in np.interp(far, reached, curve) + drift + shake]
