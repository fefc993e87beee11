"""What only our own pages call. None of it is promised to stay."""

import re
from functools import partial
from io import BytesIO
from typing import Annotated

import segno
from fastapi import APIRouter, Query, Request, Response

from ...core.generate import Feature
from ...core.notes import from_sentence
from ..web.answers import answer
from ..web.progress import answer_with_progress
from ..web.services import link_url, services
from ..workers import jobs
from .forms import (
    DownloadForm,
    ExportForm,
    Multipart,
    NotesForm,
    RerunForm,
    RunForm,
    Seconds,
    ShowForm,
    budget,
)

ENDINGS = {"dimacs": ".max", "handout": "-handout.html"}

router = APIRouter(prefix="/ui", include_in_schema=False)


@router.post("/read")
async def read(request: Request, form: Multipart[RunForm]) -> Response:
    return await answer(
        request, services(request).run(jobs.read, await form.run_request(request, 0))
    )


@router.post("/junctions")
async def junctions(request: Request, form: Multipart[RunForm]) -> Response:
    server = services(request)
    job = partial(jobs.junctions, server.limits)
    return await answer(request, server.run(job, await form.run_request(request, 0)))


@router.post("/notes")
async def notes(form: Multipart[NotesForm]) -> list[jobs.PageNote]:
    """Codes for the bare sentences that an older draft holds."""
    return [jobs.for_page(from_sentence(text)) for text in form.warnings]


@router.post("/show")
async def show(request: Request, form: Multipart[ShowForm]) -> Response:
    job = jobs.opening if form.opening else jobs.player_data
    return await answer(request, services(request).run(job, await form.run_request(request, 0)))


@router.post("/search")
async def search(request: Request, form: Multipart[RerunForm]) -> Response:
    work = partial(services(request).run, jobs.player_data, await form.run_request(request))
    return await answer_with_progress(request, work)


@router.post("/unrolled")
async def unrolled(request: Request, form: Multipart[RerunForm]) -> Response:
    work = services(request).run(jobs.unrolled, await form.run_request(request, 0))
    return await answer(request, work)


@router.post("/download")
async def download(request: Request, form: Multipart[DownloadForm]) -> Response:
    work = services(request).run(
        partial(jobs.download, form.to), await form.run_request(request, 0)
    )
    return await answer(request, work, _filename(form, form.to))


@router.post("/export")
async def export(request: Request, form: Multipart[ExportForm]) -> Response:
    job = partial(jobs.export, form.kind, form.step, form.title)
    work = services(request).run(job, await form.run_request(request))
    return await answer(request, work, _filename(form, form.kind))


@router.get("/random")
async def random(
    request: Request,
    size: Annotated[int, Query(ge=2)] = 20,
    feature: Feature = "inside",
    seed: Annotated[int, Query(ge=0)] = 0,
) -> Response:
    server = services(request)
    job = partial(jobs.random, size, feature, seed, server.limits)
    return await answer(request, server.pool.run(job))


@router.get("/examples/{name}")
async def example(request: Request, name: str, exact_seconds: Seconds = 0) -> Response:
    seconds = budget(request, exact_seconds)
    return await answer(request, services(request).run_example(jobs.player_data, name, seconds))


@router.get("/shares/{id}")
async def shared(
    request: Request, id: str, exact_seconds: Seconds = 0, opening: bool = False
) -> Response:
    job, seconds = jobs.opening if opening else jobs.player_data, budget(request, exact_seconds)
    return await answer(request, services(request).run_link(job, id, seconds))


@router.get("/examples/{name}/unrolled")
async def example_unrolled(request: Request, name: str) -> Response:
    return await answer(request, services(request).run_example(jobs.unrolled, name, 0))


@router.get("/shares/{id}/unrolled")
async def shared_unrolled(request: Request, id: str) -> Response:
    return await answer(request, services(request).run_link(jobs.unrolled, id, 0))


@router.get("/shares/{id}/qr.svg")
async def qr_code(request: Request, id: str) -> Response:
    await services(request).link(id)
    picture = BytesIO()
    # Dark on white in either theme, as not every scanner reads the reverse.
    segno.make_qr(link_url(request, id), error="m").save(picture, kind="svg", scale=8, light="#fff")
    return Response(picture.getvalue(), media_type="image/svg+xml")


def _filename(form: RunForm, kind: str) -> str:
    """The upload's name, cut down to letters, digits and hyphens, with the ending of `kind`."""
    stem = re.sub(r"\.\w*$", "", form.file.filename or "")
    safe = re.sub(r"[^\w-]+", "-", stem)[:60].strip("-") or "graph"
    return safe + ENDINGS.get(kind, f".{kind}")
