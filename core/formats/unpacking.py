"""What is inside a gzip file or a workbook. Unpacking stops as soon as it passes the size limit."""

import gzip
import zipfile
import zlib
from io import BytesIO

from ..errors import InputError
from ..notes import Note
from .limits import Limits
from .workbook import sheet_as_text

_GZIP, _ZIP = b"\x1f\x8b", b"PK\x03\x04"
_MOST_LAYERS = 3
_CHUNK = 1 << 16


def unpack(data: bytes | str, limits: Limits) -> tuple[bytes | str, list[Note]]:
    """Any other data is returned as it is."""
    if isinstance(data, str):
        return data, []
    data = bytes(data)
    for _ in range(_MOST_LAYERS):
        if data.startswith(_GZIP):
            data = _gunzipped(data, limits)
    if data.startswith(_GZIP):
        raise InputError("The file is compressed with gzip again and again. Unpack it first.")
    if data[257:263] in (b"ustar\x00", b"ustar "):
        raise InputError("The file is a tar archive. Unpack it, and open the graph's own file.")
    if data.startswith(_ZIP):
        return sheet_as_text(_uncompressed_workbook(data, limits), limits)
    return data, []


def _gunzipped(data: bytes, limits: Limits) -> bytes:
    unpacked = BytesIO()
    try:
        with gzip.open(BytesIO(data)) as packed:
            while chunk := packed.read(_CHUNK):
                unpacked.write(chunk)
                limits.check_unpacked(unpacked.tell())
    except (OSError, EOFError, zlib.error):
        raise InputError("The file is compressed with gzip, but is damaged or cut short.") from None
    return unpacked.getvalue()


def _uncompressed_workbook(data: bytes, limits: Limits) -> bytes:
    """A copy whose parts are stored as they are, so that the library has nothing left to unpack."""
    copy = BytesIO()
    try:
        with zipfile.ZipFile(BytesIO(data)) as packed, zipfile.ZipFile(copy, "w") as plain:
            parts = {part.filename: part for part in packed.infolist()}
            if "xl/workbook.xml" not in parts:
                raise InputError(
                    "The file is a ZIP archive, but not an Excel workbook (.xlsx). Unpack it, "
                    "or save the sheet as .xlsx or CSV."
                )
            limits.check_unpacked(sum(part.file_size for part in parts.values()))
            for name, part in parts.items():
                if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise zipfile.BadZipFile
                # Read in chunks, a part ends at its declared size, even if it holds far more.
                with packed.open(part) as source, plain.open(name, "w") as target:
                    while chunk := source.read(_CHUNK):
                        target.write(chunk)
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError):
        raise InputError(
            "The file starts as a ZIP archive or an Excel workbook, but is damaged or protected."
        ) from None
    return copy.getvalue()
