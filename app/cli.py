"""The command line. A command is imported only when it runs, so that --help is instant."""

import argparse
import math
import os
import sys
from importlib import import_module
from typing import NoReturn

from .commands.terminal import printable

FORMATS = ("json", "dot", "graphml", "dimacs", "csv")


def main(arguments: list[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    try:
        import_module(f".commands.{options.command}", __package__).run(options)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # Whoever read our output has seen enough. Python must not flush into the pipe again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except Exception as error:
        if sys.flags.dev_mode:
            raise
        print(f"arcsieve: {printable(_explain(error))}", file=sys.stderr)
        return 1
    return 0


def _explain(error: Exception) -> str:
    from ..core.errors import InputError
    from ..core.terminals import MissingTerminals

    if isinstance(error, MissingTerminals):
        flags = " and ".join(f"--{role} NAME" for role in error.missing)
        return f"{error} Pass {flags}, with a vertex's id or label."
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, OSError):
        return f"{error.filename or 'Reading or writing failed'}: {error.strerror or error}."
    if isinstance(error, MemoryError):
        return "This machine has too little memory for the graph."
    return f"A fault in arcsieve itself, {error!r}. PYTHONDEVMODE=1 shows where."


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"arcsieve: {printable(message)}. See `{self.prog} --help`.\n")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="arcsieve",
        description="Find the arcs of a directed graph that no simple source-to-sink path uses.",
    )
    commands = parser.add_subparsers(dest="command", required=True, title="commands")

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=purpose, description=f"{purpose.capitalize()}.")

    serve = command("serve", "serve the app")
    serve.add_argument("--host", default="127.0.0.1", help="default: 127.0.0.1")
    serve.add_argument("--port", type=_port, default=8000, help="default: 8000; 0 picks a free one")
    serve.add_argument("--open", action="store_true", help="open it in a browser")

    solve = command("solve", "say which arcs are useless, and why")
    _add_file(solve)
    _add_run(solve)
    solve.add_argument("--json", action="store_true", help="print the whole result")

    convert = command("convert", "write the graph as it was read")
    _add_file(convert)
    convert.add_argument("--to", choices=FORMATS, help="default: by OUT's ending, else json")
    convert.add_argument(
        "--junctions",
        action="store_true",
        help="add a vertex wherever two arcs cross in the drawing; this makes a different graph",
    )
    convert.add_argument("-o", "--output", metavar="OUT", help="default: standard output")

    export = command("export", "write the offline player, a frame, slides, a handout or the trace")
    _add_file(export)
    export.add_argument(
        "-o",
        "--output",
        metavar="OUT",
        required=True,
        help=".html for the player, .svg or .tex for one frame, .json for the trace; "
        "for slides, .tex (Beamer), .zip (SVG files) or .html (a page to print)",
    )
    _add_run(export)
    which = export.add_mutually_exclusive_group()
    which.add_argument("--step", type=_whole, metavar="N", help="the frame, counted from 0")
    which.add_argument("--steps", type=_range, metavar="A-B", help="slides of the steps A to B")
    which.add_argument("--chapter", type=_whole, metavar="N", help="slides of a chapter, from 1")
    which.add_argument("--key-steps", action="store_true", help="slides of the key steps")
    export.add_argument("--no-narration", action="store_true", help="slides of drawings alone")
    export.add_argument("--unrolled", action="store_true", help="add the unrolled view")
    export.add_argument("--transparent", action="store_true", help="leave the ground unpainted")
    export.add_argument("--handout", action="store_true", help="make the .html a printable handout")

    site = command("site", "write the site as static files, for web space with no server")
    site.add_argument("folder", metavar="DIR", help="where to write it; other files there are kept")
    site.add_argument("files", nargs="*", metavar="FILE", help="a graph of your own to add")
    site.add_argument(
        "--exercises", type=_whole, default=20, metavar="N", help="of each kind; default: 20"
    )
    _add_reading(site)
    _add_run(site)

    _add_generate(command("generate", "print a random network as JSON"))
    _add_homework(command("homework", "write a sheet for each student, and the answer key"))
    return parser


def _add_generate(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--feature",
        choices=("outside", "inside", "nested"),
        default="inside",
        help="the case of the algorithm that it shows; default: inside",
    )
    command.add_argument(
        "--size", type=_whole, default=20, metavar="N", help="its vertices; default: 20"
    )
    command.add_argument(
        "--seed", type=_whole, default=0, metavar="K", help="chooses the network; default: 0"
    )


def _add_homework(command: argparse.ArgumentParser) -> None:
    command.add_argument("exercise", metavar="NAME", help="an exercise, such as useless-arcs")
    command.add_argument(
        "--students", type=_whole, required=True, metavar="N", help="the size of the class"
    )
    command.add_argument(
        "--seed",
        type=_whole,
        required=True,
        metavar="K",
        help="chooses the graphs; take a number that your students cannot guess",
    )
    command.add_argument(
        "-o", "--output", metavar="DIR", required=True, help="gets sheets.html and key.html"
    )


def _add_file(command: argparse.ArgumentParser) -> None:
    command.add_argument("file", metavar="FILE", help="a graph file, or - for standard input")
    _add_reading(command)


def _add_reading(command: argparse.ArgumentParser) -> None:
    command.add_argument("--capacity", metavar="NAME", help="the capacities' attribute or column")
    command.add_argument(
        "--format", metavar="NAME", help="FILE's format, such as matrix; default: by its content"
    )
    command.add_argument(
        "--encoding", metavar="NAME", help="FILE's encoding, such as windows-1251 or gbk"
    )


def _add_run(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--source", metavar="S", help="a vertex's id or label; label:S for a label only"
    )
    command.add_argument("--sink", metavar="T", help="a vertex's id or label")
    command.add_argument(
        "--reduction", choices=("lean", "paper"), default="lean", help="of degrees; default: lean"
    )
    command.add_argument(
        "--exact-seconds",
        type=_seconds,
        default=10.0,
        metavar="N",
        help="the exact search's budget; default: 10; 0 runs only the paper's algorithm",
    )
    command.add_argument("--redraw", action="store_true", help="draw anew, with the sink outside")


def _whole(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 0 up")
    return int(text)


def _range(text: str) -> tuple[int, int]:
    first, _, last = text.partition("-")
    if not (first.isdecimal() and last.isdecimal()):
        raise argparse.ArgumentTypeError(f"{text!r} is not a range of steps, such as 7-14")
    return int(first), int(last)


def _port(text: str) -> int:
    if _whole(text) > 65535:
        raise argparse.ArgumentTypeError(f"{text} is above 65535, the highest port")
    return int(text)


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 <= seconds < math.inf:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of seconds from 0 up")
    return seconds
