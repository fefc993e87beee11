"""What a route hands to a worker."""

from dataclasses import dataclass

from ...core.formats import read_graph
from ...core.formats.node_link import from_node_link
from ...core.graph import Graph
from ...core.result import Reduction
from ..protocol.limits import Limits
from ..store.link import Link, Remarks


@dataclass(frozen=True)
class Upload:
    """A file that nobody has parsed yet."""

    data: bytes
    limits: Limits
    name: str | None = None
    capacity: str | None = None
    remarks: Remarks | None = None
    """Given when a page sends back a graph that was read and drawn before."""


@dataclass(frozen=True)
class RunRequest:
    subject: Upload | Link
    source: str | None = None
    sink: str | None = None
    reduction: Reduction = "lean"
    exact_seconds: float = 0
    redraw: bool = False

    def open(self) -> tuple[Graph, Remarks | None]:
        if isinstance(self.subject, Link):
            # What was once accepted opens for ever, whatever the limits are now.
            content = self.subject.content()
            return from_node_link(content["graph"]), content
        upload, limits = self.subject, self.subject.limits.for_readers()
        graph = read_graph(upload.data, upload.name, capacity=upload.capacity, limits=limits)
        return graph, None if self.redraw else upload.remarks
