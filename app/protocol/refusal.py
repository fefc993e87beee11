"""A refusal that knows its HTTP status."""

from typing import NotRequired

from typing_extensions import TypedDict


class Choice(TypedDict):
    """One way to read a file. To choose it, send the form again with `field` set to `value`."""

    field: str
    value: str
    description: str
    sample: NotRequired[list[str]]


class Encodings(TypedDict):
    used: str
    choices: list[Choice]


class Refusal(Exception):
    """`detail` says what is wrong and what to do; `retry_after`, when to ask again, in seconds.

    `more` holds further keys for the JSON of the answer.
    """

    def __init__(
        self,
        status: int,
        detail: str,
        retry_after: int | None = None,
        more: dict[str, object] | None = None,
    ) -> None:
        # All are arguments so that a worker can pickle it.
        super().__init__(status, detail, retry_after, more)
        self.status = status
        self.detail = detail
        self.retry_after = retry_after
        self.more = more or {}

    def __str__(self) -> str:
        return self.detail


def busy() -> Refusal:
    return Refusal(503, "The server is busy with other graphs. Try again in a few seconds.", 3)
