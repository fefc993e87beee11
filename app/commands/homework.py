"""`arcsieve homework`."""

from argparse import Namespace
from pathlib import Path

from ...core.errors import InputError
from ...core.practice.homework import Assignment, assign, check_class
from ..exports.homework import homework_pages
from .terminal import printable, status_line


def run(options: Namespace) -> None:
    folder = Path(options.output)
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file. Give -o a folder for the sheets and their key.")
    check_class(options.exercise, options.students)
    with status_line("Making the sheets") as status:
        assigned: list[Assignment] = []
        for count in range(options.students):
            status.text = f"Finding a graph for each student: {count} of {options.students}"
            assigned = assign(options.exercise, count + 1, options.seed, assigned)
        status.text = "Drawing the sheets and the key"
        pages = homework_pages(options.exercise, options.seed, assigned)
    files = {folder / f"{part}.html": page.encode() for part, page in pages.items()}
    for path, content in files.items():
        # It may be the only key to sheets that are already handed out.
        if path.exists() and path.read_bytes() != content:
            raise InputError(f"{path} holds something else. Delete it, or give -o another folder.")
    folder.mkdir(parents=True, exist_ok=True)
    for path, content in files.items():
        path.write_bytes(content)
    sheets, key = files
    print(printable(f"Print {sheets} for your students. The answers are in {key}."))
