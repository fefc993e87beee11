"""The forms that routes take."""

from typing import Annotated, Literal, TypeVar

from fastapi import Form, Request, UploadFile
from pydantic import BaseModel, Field, field_validator

from ...core.practice import KINDS
from ...core.result import Reduction
from ...core.run import DEFAULT_SECONDS
from ..exports import Kind
from ..protocol.limits import MB, variable
from ..protocol.refusal import Refusal
from ..store.link import Presentation, ReadingFacts, SelectedArc
from ..web.middleware import too_large
from ..web.services import services
from ..workers.run_request import RunRequest, Upload
from ..workers.sharing import RequestedPosition

F = TypeVar("F")
Multipart = Annotated[F, Form(media_type="multipart/form-data")]
Seconds = Annotated[float, Field(ge=0, allow_inf_nan=False)]
Index = Annotated[int, Field(ge=0, le=10**9)]
Sentences = Annotated[list[Annotated[str, Field(max_length=10_000)]], Field(max_length=100)]


class RunForm(BaseModel):
    file: UploadFile = Field(description="A graph in any format that arcsieve reads.")
    source: str | None = Field(None, description="A vertex's id or label.")
    sink: str | None = Field(None, description="A vertex's id or label.")
    reduction: Reduction = "lean"
    exact_seconds: Seconds | None = Field(
        None, description=f"The exact search's budget: {DEFAULT_SECONDS:g} s unless given."
    )
    capacity: str | None = Field(None, description="The attribute or column of the capacities.")
    format: str | None = Field(None, description="The file's format, in place of a guess.")
    encoding: str | None = Field(None, description="The file's encoding, in place of a guess.")
    redraw: bool = Field(False, description="Compute a drawing with the sink outside.")

    async def run_request(
        self, request: Request, default_seconds: float = DEFAULT_SECONDS
    ) -> RunRequest:
        limits = services(request).limits
        data = await self.file.read()
        await self.file.close()
        if len(data) > limits.max_upload_mb * MB:
            raise too_large(limits)
        return RunRequest(
            Upload(
                data,
                limits,
                self.file.filename,
                self.capacity or None,
                self.reading_facts(),
                self.format or None,
                self.encoding or None,
            ),
            source=self.source or None,
            sink=self.sink or None,
            reduction=self.reduction,
            exact_seconds=budget(request, self.exact_seconds, default_seconds),
            redraw=self.redraw,
        )

    def reading_facts(self) -> ReadingFacts | None:
        return None


class RerunForm(RunForm):
    """For a result's `input` that is sent back, with what that result said about it."""

    computed: bool | None = Field(None, description="The earlier result's `drawing.computed`.")
    warnings: Sentences = Field([], description="The earlier result's warnings, a field for each.")
    codes: list[Annotated[str, Field(pattern="^[a-z_]{1,40}$")]] = Field(
        [], description="The codes of those warnings, in the same order."
    )

    def reading_facts(self) -> ReadingFacts | None:
        if self.codes and len(self.codes) != len(self.warnings):
            raise Refusal(422, "Send one field `codes` for each field `warnings`, or none at all.")
        if self.computed is None and not self.warnings:
            return None
        facts: ReadingFacts = {"warnings": self.warnings, "computed": bool(self.computed)}
        if self.codes:
            facts["codes"] = self.codes
        return facts


class ShowForm(RerunForm):
    opening: bool = False


class NotesForm(BaseModel):
    warnings: Sentences = []


class ShareForm(RerunForm):
    step: str | None = Field(None, description="The key of the step to open at.")
    step_number: Index | None = Field(None, description="That step's number, if there is no key.")
    move: Index | None = Field(None, description="A search move within the step.")
    arc: Index | None = Field(None, description="The selected arc's index.")
    arc_graph: Literal["input", "prepared"] = "input"
    title: str = Field("", max_length=100, description="The heading of the link's page.")
    note: str = Field("", max_length=1000, description="Plain text to show under the title.")
    exercise: str = Field("", description=f"Share it as an exercise: {', '.join(KINDS)}.")

    @field_validator("title", mode="before")
    @classmethod
    def _on_one_line(cls, text: object) -> object:
        return " ".join(text.split()) if isinstance(text, str) else text

    @field_validator("note", mode="before")
    @classmethod
    def _with_plain_line_breaks(cls, text: object) -> object:
        """A browser sends each line break as two characters, but counts it as one."""
        return "\n".join(text.strip().splitlines()) if isinstance(text, str) else text

    def presentation(self) -> Presentation:
        presentation: Presentation = {}
        if self.title:
            presentation["title"] = self.title
        if self.note:
            presentation["note"] = self.note
        if self.exercise:
            if self.exercise not in KINDS:
                detail = f"There is no exercise named {self.exercise[:80]!r}."
                raise Refusal(422, f"{detail} Choose one of {', '.join(KINDS)}.")
            presentation["exercise"] = self.exercise
        return presentation

    def position(self) -> RequestedPosition:
        arc = None if self.arc is None else SelectedArc(graph=self.arc_graph, index=self.arc)
        return RequestedPosition(self.step or None, self.step_number, self.move, arc)


class DownloadForm(RunForm):
    to: Literal["json", "dot", "graphml", "dimacs", "csv"] = "json"


class ExportForm(RerunForm):
    kind: Kind
    step: Index | None = None
    title: str = Field("Your graph", max_length=1000)


def budget(request: Request, asked: float | None, default: float = 0) -> float:
    allowed = services(request).limits.max_exact_seconds
    if asked is not None and asked > allowed:
        raise Refusal(
            422,
            f"exact_seconds is {asked:g}, but this server searches for at most {allowed} s "
            f"({variable('max_exact_seconds')}). Ask for less, or use `arcsieve solve`.",
        )
    return float(min(default, allowed) if asked is None else asked)
