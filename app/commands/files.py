"""A command's FILE, the run on it, and its OUT."""

import gc
import sys
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from ...core.errors import InputError
from ...core.formats import read_graph
from ...core.graph import Graph
from .terminal import printable, status_line

R = TypeVar("R")


def read(options: Namespace) -> Graph:
    # A large graph is millions of objects that all live on, so frequent collections only cost.
    gc.set_threshold(10_000_000)
    name = None if options.file == "-" else Path(options.file).name
    data = sys.stdin.buffer.read() if name is None else Path(options.file).read_bytes()
    with status_line("Reading the graph"):
        return read_graph(
            data, name, capacity=options.capacity, format=options.format, encoding=options.encoding
        )


def run_on_file(runner: Callable[..., R], options: Namespace) -> R:
    graph = read(options)
    with status_line(f"Drawing and sieving {len(graph.edges):,} arcs") as status:
        return runner(
            graph,
            options.source,
            options.sink,
            reduction=options.reduction,
            exact_seconds=options.exact_seconds,
            redraw=options.redraw,
            progress=status.searching,
        )


def destination(options: Namespace) -> Path:
    """OUT, checked before any long work."""
    out = Path(options.output)
    if not out.parent.is_dir():
        raise InputError(f"There is no folder {out.parent} to write {out.name} in.")
    if options.file != "-" and out.exists() and out.samefile(options.file):
        raise InputError(f"{out} is the file being read. Give -o another name.")
    return out


def warn(warnings: list[str]) -> None:
    for warning in warnings:
        print(f"Note: {printable(warning)}", file=sys.stderr)
