"""What a teacher does with the exercises: sheets to print, and a link to a graph of their own."""

from functools import partial

from fastapi import APIRouter, Request, Response

from ...core.errors import InputError
from ...core.practice import KINDS
from ...core.practice.homework import Assignment, check_class
from ..protocol.payload import Payload
from ..protocol.refusal import Refusal
from ..web.answers import answer
from ..web.progress import answer_with_progress
from ..web.services import services
from ..workers import practice
from ..workers.process import Report
from .practice import Seed, check_name

router = APIRouter(prefix="/ui", include_in_schema=False)


@router.get("/exercises")
async def titles() -> dict[str, str]:
    return {name: kind.title for name, kind in KINDS.items()}


@router.get("/homework/{name}")
async def homework(request: Request, name: str, students: int, seed: Seed) -> Response:
    check_name(name)
    try:
        check_class(name, students)
    except InputError as error:
        raise Refusal(422, str(error)) from None
    pool = services(request).pool

    async def work(report: Report) -> Payload:
        assigned: list[Assignment] = []
        while len(assigned) < students:
            assigned = await pool.run(partial(practice.more_graphs, name, students, seed, assigned))
            report(len(assigned), students)
        return await pool.run(partial(practice.homework, name, seed, assigned))

    return await answer_with_progress(request, work)


@router.get("/shares/{id}/exercise")
async def shared_exercise(request: Request, id: str) -> Response:
    server = services(request)
    if "exercise" not in (await server.link(id)).options:
        raise Refusal(404, "This link was not shared as an exercise.")
    return await answer(request, server.run_link(practice.shared_exercise, id, 0))
