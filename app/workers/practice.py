"""What workers do for the exercises."""

from pydantic_core import to_json

from ...core.practice import seeded
from ..protocol.payload import Payload
from .process import Report


def exercise(name: str, seed: int, report: Report) -> Payload:
    return Payload.of(to_json(seeded(name, seed)), "application/json")
