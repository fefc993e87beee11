"""The web application."""

import gc
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from fastapi import FastAPI
from starlette.formparsers import MultiPartParser
from starlette.types import ASGIApp

from .protocol.limits import MB
from .routes import api, content_pages, homework, pages, practice, proof_pages, ui
from .web.errors import handle_errors
from .web.middleware import LimitsMiddleware
from .web.services import Services
from .web.static import build_bundles


def create_app(services: Services) -> ASGIApp:
    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        await services.start()
        build_bundles()
        # What is loaded by now stays, so collections under load need not look at it again.
        gc.freeze()
        gc.set_threshold(20_000)
        yield

    # FastAPI's own documentation pages would load from another host.
    app = FastAPI(title="arcsieve", version="1", docs_url=None, redoc_url=None, lifespan=lifespan)
    app.state.services = services
    for routes in (ui, pages, api, content_pages, practice, homework, proof_pages):
        app.include_router(routes.router)
    handle_errors(app)
    # Uploads stay in memory, so that a full disk does not stop solving.
    MultiPartParser.spool_max_size = (services.limits.max_upload_mb + 1) * MB
    return LimitsMiddleware(app, services.limits)
