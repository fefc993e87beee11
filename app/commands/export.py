"""`arcsieve export`."""

from argparse import Namespace
from pathlib import Path

from ...core.errors import InputError
from ...core.run import player_data
from ..exports import Kind, export
from ..exports.figures import DeckKind, Figures, Look, Selection
from .files import destination, run_on_file, warn
from .terminal import printable, status_line

BY_ENDING: dict[str, Kind] = {".html": "html", ".svg": "svg", ".tex": "tex", ".json": "json"}
DECKS: dict[str, DeckKind] = {".zip": "zip", ".tex": "tex", ".html": "html"}


def run(options: Namespace) -> None:
    out = destination(options)
    ending = out.suffix.lower()
    selection = _selection(options) or ("key" if ending == ".zip" else None)
    _check(options, out, is_deck=selection is not None)
    look = Look(not options.no_narration, options.unrolled, options.transparent)
    shown = run_on_file(player_data, options)
    title = "Your graph" if options.file == "-" else printable(Path(options.file).stem)
    with status_line("Exporting"):
        if selection:
            content = Figures(shown, look).deck(DECKS[ending], selection, title)
        else:
            kind = "handout" if options.handout else BY_ENDING[ending]
            content = export(shown, kind, options.step, title, look).encode()
    out.write_bytes(content)
    warn(shown["warnings"])


def _selection(options: Namespace) -> Selection | None:
    if options.steps:
        return {"first": options.steps[0], "last": options.steps[1]}
    if options.chapter is not None:
        return {"chapter": options.chapter}
    return "key" if options.key_steps else None


def _check(options: Namespace, out: Path, *, is_deck: bool) -> None:
    """Refuses flags that do not go together, before any long work."""
    ending = out.suffix.lower()
    for_deck = "For slides, add --steps A-B, --chapter N or --key-steps."
    if is_deck and ending not in DECKS:
        raise InputError(
            f"Slides cannot be written to {out.name}. Use .tex for Beamer, .zip for SVG files, "
            "or .html for a page to print."
        )
    if not is_deck and ending not in BY_ENDING:
        raise InputError(
            f"The ending of {out.name} does not say what to write. Use .html for the player, "
            ".svg or .tex for one frame, .zip for slides, or .json for the trace."
        )
    if options.handout and ending != ".html":
        raise InputError("A handout is a page to print. Give -o a name that ends in .html.")
    if is_deck and options.handout:
        raise InputError("A handout covers the whole run. Leave --handout out to get slides.")
    if is_deck and options.step is not None:
        raise InputError("A zip holds slides, and --step is for one frame. Use --steps A-B.")
    if not is_deck and options.no_narration:
        raise InputError(f"--no-narration is only for slides. {for_deck}")
    if not is_deck and ending not in (".svg", ".tex") and (options.unrolled or options.transparent):
        raise InputError(f"--unrolled and --transparent are for a frame or slides. {for_deck}")
