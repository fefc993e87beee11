"""Small files as Gephi, map tools, transport models and spreadsheets write them."""

import json
import zipfile
from io import BytesIO

from openpyxl import Workbook

A, B, C, BEND = [8.5, 47.3], [8.51, 47.31], [8.52, 47.3], [8.5, 47.31]


def feature(kind, coordinates, **properties):
    geometry = {"type": kind, "coordinates": coordinates}
    return {"type": "Feature", "properties": properties, "geometry": geometry}


def line(*coordinates, **properties):
    return feature("LineString", coordinates, **properties)


def collection(*features, **more):
    return json.dumps({"type": "FeatureCollection", "features": features, **more})


ROADS = {
    "named": collection(
        line(B, BEND, A, u=1, v=2, capacity=2.5),
        line(B, C, u="2", v=3, capacity=None),
        feature("Point", C, id=3, name="Harbour"),
    ),
    "unnamed": collection(
        line(A, BEND, [*B, 410]), feature("MultiLineString", [[B, C]]), feature("Point", A, id="s")
    ),
    "tntp": """<NUMBER OF ZONES> 1
<NUMBER OF NODES> 4
<FIRST THRU NODE> 2
<NUMBER OF LINKS> 2
<END OF METADATA>

~\tInit node\tTerm node\tCapacity (veh/h)\tLength\t;
\t1\t2\t900.5\t6\t;
\t2\t3\t400\t4;
""",
}
GEPHI_GML = """graph
[
  Creator "Gephi"
  directed 1
  node
  [
    id Pier #4
    graphics
    [
      x 0.0
      y 100.0
    ]
  ]
  node
  [
    id New York
    graphics
    [
      x 50.0
      y -100.0
    ]
  ]
  edge
  [
    id 0
    source Pier #4
    target New York
  ]
]
"""


def workbook(*sheets):
    book, saved = Workbook(), BytesIO()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(saved)
    return saved.getvalue()


def repacked(book, change):
    """The workbook with the XML of its first sheet changed."""
    saved = BytesIO()
    with zipfile.ZipFile(BytesIO(book)) as old, zipfile.ZipFile(saved, "w") as new:
        for name in old.namelist():
            part = change(old.read(name)) if name.endswith("sheet1.xml") else old.read(name)
            new.writestr(name, part, zipfile.ZIP_DEFLATED)
    return saved.getvalue()
