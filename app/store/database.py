"""Reaching SQLite or PostgreSQL, and saying why that failed."""

import logging
import sqlite3

import sqlalchemy as sa
from alembic.util import CommandError
from platformdirs import user_data_path

from ..protocol.refusal import Refusal

FAULTS = (sa.exc.SQLAlchemyError, CommandError, OSError, ImportError)
STILL = "Solving and exporting still work."
POSTGRES_DISK_FULL = "53100"


def connect(address: str | None) -> sa.Engine:
    """An engine for ARCSIEVE_DATABASE_URL or, without one, for a file in the data folder."""
    if address:
        try:
            url = sa.make_url(address)
        except ValueError:
            raise sa.exc.ArgumentError("The URL's port is not a number.") from None
    else:
        folder = user_data_path("arcsieve", appauthor=False)
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        url = sa.URL.create("sqlite", database=str(folder / "links.db"))
    if url.get_backend_name() in ("postgres", "postgresql"):
        url = url.set(drivername="postgresql+psycopg", query={"connect_timeout": "3", **url.query})
        return sa.create_engine(url, pool_pre_ping=True, hide_parameters=True)
    if url.get_backend_name() != "sqlite" or url.database in (None, "", ":memory:"):
        raise sa.exc.ArgumentError("The URL names neither PostgreSQL nor an SQLite file.")
    engine = sa.create_engine(url, hide_parameters=True, poolclass=sa.NullPool)

    @sa.event.listens_for(engine, "connect")
    def make_durable(connection: sqlite3.Connection, _: object) -> None:
        connection.execute("PRAGMA synchronous = EXTRA")

    return engine


def explain(fault: BaseException) -> Refusal:
    """The log gets the fault's own words, which may name hosts and paths. A client does not."""
    cause = getattr(fault, "orig", fault)
    logging.getLogger("arcsieve").warning("The store of links failed: %s", cause)
    if (
        getattr(cause, "sqlite_errorname", None) in ("SQLITE_FULL", "SQLITE_IOERR_WRITE")
        or getattr(cause, "sqlstate", None) == POSTGRES_DISK_FULL
    ):
        return Refusal(507, f"The link was not saved: the disk is full or failing. {STILL}")
    if isinstance(fault, ImportError):
        advice = "Install arcsieve with its `postgres` extra."
    elif isinstance(fault, CommandError):
        advice = "A newer release of arcsieve has upgraded it, so upgrade this server too."
    else:
        advice = "Try again later, or have ARCSIEVE_DATABASE_URL and the server's log checked."
    return Refusal(503, f"The database of links is not available. {advice} {STILL}")
