"""`arcsieve export`."""

from argparse import Namespace
from pathlib import Path

from ...core.errors import InputError
from ...core.run import player_data
from ..exports import Kind, export
from .files import destination, run_on_file, warn
from .terminal import printable, status_line

BY_ENDING: dict[str, Kind] = {".html": "html", ".svg": "svg", ".tex": "tex", ".json": "json"}


def run(options: Namespace) -> None:
    out = destination(options)
    kind = BY_ENDING.get(out.suffix.lower())
    if kind is None:
        raise InputError(
            f"The ending of {out.name} does not say what to write. Use .html for the player, "
            ".svg or .tex for one frame, or .json for the trace."
        )
    if options.handout and kind != "html":
        raise InputError("A handout is a page to print. Give -o a name that ends in .html.")
    shown = run_on_file(player_data, options)
    title = "Your graph" if options.file == "-" else printable(Path(options.file).stem)
    with status_line("Exporting"):
        text = export(shown, "handout" if options.handout else kind, options.step, title)
    out.write_bytes(text.encode())
    warn(shown["warnings"])
