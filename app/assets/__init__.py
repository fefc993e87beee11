"""Where the templates and the static files are."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader

PACKAGE = Path(__file__).resolve().parents[2]
STATIC = PACKAGE / "static"

templates = Environment(loader=FileSystemLoader(PACKAGE / "templates"), autoescape=True)
