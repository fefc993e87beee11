"""Whatever goes wrong, the client gets one sentence in `detail`."""

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from ..protocol.refusal import Refusal
from .answers import refuse

SENTENCES = {
    404: "There is nothing at this address. Check that it was copied whole.",
    405: "This address does not take that method. The Allow header lists those that it takes.",
}


def handle_errors(app: FastAPI) -> None:
    @app.exception_handler(Refusal)
    async def refused(request: Request, refusal: Refusal) -> Response:
        return refuse(request, refusal)

    @app.exception_handler(RequestValidationError)
    async def invalid(request: Request, error: RequestValidationError) -> Response:
        sentences = dict.fromkeys(_sentence(fault["loc"], fault["msg"]) for fault in error.errors())
        return refuse(request, Refusal(422, " ".join(sentences)))

    @app.exception_handler(HTTPException)
    async def unrouted(request: Request, error: HTTPException) -> Response:
        if isinstance(error.__cause__, Refusal):
            return refuse(request, error.__cause__)
        detail = SENTENCES.get(error.status_code, f"The request cannot be read: {error.detail}")
        response = refuse(request, Refusal(error.status_code, detail))
        response.headers.update(error.headers or {})
        return response

    @app.exception_handler(Exception)
    async def failed(request: Request, error: Exception) -> Response:
        return refuse(request, Refusal(500, "arcsieve failed. The server's log has the details."))


def _sentence(location: tuple[str | int, ...], message: str) -> str:
    field = location[1] if len(location) > 1 else "file"
    if field == "file":
        return "Send the graph as a file, in the field `file` of a multipart form."
    return f"`{field}`: {message.removeprefix('Value error, ')}."
