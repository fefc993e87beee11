"""`arcsieve convert`."""

import sys
from argparse import Namespace

from ...core.formats import write_graph
from .files import destination, read, warn
from .terminal import printable

BY_ENDING = {
    ".dot": "dot",
    ".gv": "dot",
    ".graphml": "graphml",
    ".max": "dimacs",
    ".dimacs": "dimacs",
    ".csv": "csv",
}


def run(options: Namespace) -> None:
    out = None if options.output in (None, "-") else destination(options)
    graph = read(options)
    if options.junctions:
        # Imported here, because a plain conversion starts faster without SciPy and Shapely.
        from ...core.layout.junctions import with_junctions

        graph = with_junctions(graph)
    text = write_graph(
        graph, options.to or BY_ENDING.get(out.suffix.lower() if out else "", "json")
    )
    if out:
        out.write_bytes(text.encode())
    else:
        shown = printable(text.replace("\r\n", "\n"), keep="\n\t") if sys.stdout.isatty() else text
        sys.stdout.buffer.write(shown.encode())
    warn(graph.warnings)
