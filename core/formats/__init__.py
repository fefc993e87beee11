"""Graph files: one reader for each format, all giving one Graph, and five writers."""

from .dispatch import FORMATS, read_graph
from .limits import Limits, TooLarge
from .writing import write_graph

__all__ = ["FORMATS", "Limits", "TooLarge", "read_graph", "write_graph"]
