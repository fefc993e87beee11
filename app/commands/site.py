"""`arcsieve site`."""

import shlex
from argparse import Namespace
from pathlib import Path

from ...core.errors import InputError
from ...core.run import player_data
from ...core.scene.player_data import PlayerData
from ...core.terminals import MissingTerminals
from ..protocol.limits import MB
from ..site import build_site
from ..site.folder import write_site
from .files import run_on_file, warn
from .terminal import printable, status_line


def run(options: Namespace) -> None:
    folder = Path(options.folder)
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file. Name the site's folder first, and then any graphs.")
    if not options.exercises:
        raise InputError("Each lesson ends with an exercise, so --exercises must be at least 1.")
    graphs = [_own_graph(file, options) for file in options.files]
    with status_line("Building the site") as status:
        files = build_site(graphs, options.exercises, lambda text: setattr(status, "text", text))
    removed = write_site(folder, files)

    size = sum(map(len, files.values())) / MB
    start = printable(str(folder / "index.html"))
    print(f"The site starts at {start}. It has {len(files):,} files, and takes {size:.0f} MB.")
    if pages := [name for name in removed if name.endswith(".html")]:
        print(f"These pages of the earlier site were removed: {printable(', '.join(pages))}.")
    print("Copy the folder to any web space. To look at it first, run:")
    print(f"  python3 -m http.server -b 127.0.0.1 -d {printable(shlex.quote(str(folder)))}")


def _own_graph(file: str, options: Namespace) -> tuple[str, PlayerData]:
    try:
        data = run_on_file(player_data, Namespace(**vars(options), file=file))
    except MissingTerminals as error:
        advice = "Name them in the file, or pass --source and --sink, which apply to every graph."
        raise InputError(f"{file}: {error} {advice}") from None
    except InputError as error:
        raise InputError(f"{file}: {error}") from None
    warn([f"{file}: {warning}" for warning in data["warnings"]])
    return "Your graph" if file == "-" else printable(Path(file).stem), data
