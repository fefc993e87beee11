"""The public API. Workers validate and serialise its results; `response_model` documents them."""

from dataclasses import replace
from functools import partial

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field

from ...core.result import Result
from ...core.trace.steps import TracedResult
from ..gallery import EXAMPLES
from ..protocol.refusal import Choice
from ..web.answers import answer, root
from ..web.services import link_url, services, while_connected
from ..workers import jobs, sharing
from .forms import Multipart, RunForm, ShareForm


class Refused(BaseModel):
    detail: str
    choices: list[Choice] = Field([], description="When the file can be read in several ways.")


class Shared(BaseModel):
    id: str
    url: str


class ExampleEntry(BaseModel):
    name: str
    title: str
    url: str


router = APIRouter(
    responses={
        "4XX": {"model": Refused, "description": "What is wrong, where, and what to do."},
        503: {"model": Refused, "description": "The queue is full, or the database is absent."},
        507: {"model": Refused, "description": "The store or its disk is full."},
    }
)


@router.post("/api/v1/solve", response_model=Result)
async def solve(request: Request, form: Multipart[RunForm]) -> Response:
    """A verdict and a reason for every arc."""
    return await answer(request, services(request).run(jobs.solve, await form.run_request(request)))


@router.post("/api/v1/trace", response_model=TracedResult)
async def trace(request: Request, form: Multipart[RunForm]) -> Response:
    """The result, with the events that led to it."""
    return await answer(request, services(request).run(jobs.trace, await form.run_request(request)))


@router.post("/api/v1/shares")
async def share(request: Request, form: Multipart[ShareForm]) -> Shared:
    """Store the run, and return a link to it."""
    server = services(request)
    run_request = await form.run_request(request)
    presentation = form.presentation()
    job = partial(
        sharing.make_link,
        form.position(),
        run_request.exact_seconds,
        exercise=presentation.get("exercise"),
    )
    link = await while_connected(request, server.run(job, replace(run_request, exact_seconds=0)))
    id = await server.store.save(link.presented(presentation))
    return Shared(id=id, url=link_url(request, id))


@router.get("/api/v1/shares/{id}", response_model=Result)
async def shared(request: Request, id: str) -> Response:
    """The result of a shared run."""
    return await answer(request, services(request).run_link(jobs.solve, id, None))


@router.get("/api/v1/examples")
async def examples(request: Request) -> list[ExampleEntry]:
    """The bundled examples, with the paths of their pages."""
    return [
        ExampleEntry(name=name, title=example.title, url=f"{root(request)}/examples/{name}")
        for name, example in EXAMPLES.items()
    ]


@router.get("/healthz")
async def health() -> dict[str, str]:
    """200 once the workers are warm. The database has no say, as solving works without it."""
    return {"status": "ok"}
