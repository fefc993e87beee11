"""`arcsieve solve`."""

import json
import sys
from argparse import Namespace

from ...core.run import solution_of, solve
from .files import run_on_file
from .summary import summary
from .terminal import printable, status_line


def run(options: Namespace) -> None:
    if options.json:
        result = run_on_file(solve, options)
        with status_line("Writing the result"):
            text = json.dumps(result, separators=(",", ":"))
    else:
        lines = summary(run_on_file(solution_of, options), options.exact_seconds)
        text = "\n".join(map(printable, lines))
    encoding = sys.stdout.encoding
    print(text.encode(encoding, "backslashreplace").decode(encoding))
