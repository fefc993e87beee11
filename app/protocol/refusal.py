"""A refusal that knows its HTTP status."""


class Refusal(Exception):
    """`detail` says what is wrong and what to do; `retry_after`, when to ask again, in seconds."""

    def __init__(self, status: int, detail: str, retry_after: int | None = None) -> None:
        # All three are arguments so that a worker can pickle it.
        super().__init__(status, detail, retry_after)
        self.status = status
        self.detail = detail
        self.retry_after = retry_after

    def __str__(self) -> str:
        return self.detail


def busy() -> Refusal:
    return Refusal(503, "The server is busy with other graphs. Try again in a few seconds.", 3)
