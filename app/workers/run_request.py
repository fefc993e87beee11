"""What a route hands to a worker."""

from dataclasses import dataclass

from ...core.formats import read_graph
from ...core.formats.decoding import plausible_encodings
from ...core.formats.node_link import from_node_link
from ...core.formats.unpacking import unpack
from ...core.graph import Graph
from ...core.result import Reduction
from ..protocol.limits import Limits
from ..protocol.refusal import Choice, Encodings
from ..store.link import Link, ReadingFacts


@dataclass(frozen=True)
class Upload:
    """A file that nobody has parsed yet."""

    data: bytes
    limits: Limits
    name: str | None = None
    capacity: str | None = None
    reading_facts: ReadingFacts | None = None
    """Given when a page sends back a graph that was read and drawn before."""
    format: str | None = None
    encoding: str | None = None

    def read(self) -> Graph:
        return read_graph(
            self.data,
            self.name,
            capacity=self.capacity,
            limits=self.limits.for_readers(),
            format=self.format,
            encoding=self.encoding,
        )

    def encodings(self) -> Encodings | None:
        """What a page can offer for a file whose encoding has to be guessed."""
        data, _ = unpack(self.data, self.limits.for_readers())
        found = [] if isinstance(data, str) else plausible_encodings(data)
        choices = [
            Choice(field="encoding", value=name, description=description, sample=sample)
            for name, description, sample in found
        ]
        return {"used": self.encoding or found[0].encoding, "choices": choices} if found else None


@dataclass(frozen=True)
class RunRequest:
    subject: Upload | Link
    source: str | None = None
    sink: str | None = None
    reduction: Reduction = "lean"
    exact_seconds: float = 0
    redraw: bool = False

    def open(self) -> tuple[Graph, ReadingFacts | None]:
        if isinstance(self.subject, Link):
            # What was once accepted opens for ever, whatever the limits are now.
            content = self.subject.content()
            return from_node_link(content["graph"]), content
        return self.subject.read(), None if self.redraw else self.subject.reading_facts
