"""`arcsieve generate`."""

import sys
from argparse import Namespace

from ...core.errors import InputError
from ...core.formats import write_graph
from ...core.generate import SMALLEST, random_network
from .terminal import status_line


def run(options: Namespace) -> None:
    fewest = SMALLEST[options.feature]
    if options.size < fewest:
        raise InputError(
            f"--size is {options.size}, but the feature {options.feature} needs at least "
            f"{fewest} vertices."
        )
    with status_line("Making a network"):
        graph = random_network(options.size, options.feature, options.seed)
    sys.stdout.buffer.write(write_graph(graph, "json").encode())
