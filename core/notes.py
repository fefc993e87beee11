"""A note says what was assumed or left out. Its code is stable, and its text is not.

docs/notes.md lists the codes.
"""

import re
from typing import NamedTuple


class Note(NamedTuple):
    code: str
    text: str
    attributes: tuple[str, ...] = ()
    """The attributes or columns that the note offers as capacities."""


def from_sentence(text: str) -> Note:
    """The note for a bare sentence, as older links and drafts hold and scripts may send."""
    code = next((code for code, pattern in _SENTENCES if re.match(pattern, text, re.S)), "other")
    offers = code in ("weights_unused", "columns_unused")
    return Note(code, text, tuple(re.findall(r"'([^']+)'", text)) if offers else ())


# How releases have worded their notes. When one is reworded, its old wording stays here.
# A sentence may quote any name, so those that start with fixed words are tried first.
_SENTENCES = (
    ("not_planar", r"The graph is not planar"),
    ("name_means_two", r"The name .* means two vertices"),
    ("zones_kept", r"The vertices below \d+ are zones"),
    ("ends_by_place", r"The lines do not name their ends"),
    ("lines_not_joined", r"At \S+ points?, lines meet"),
    ("axis_assumed", r"The file looks as Gephi writes it"),
    ("flows_ignored", r"A text such as .* is read as flow/capacity"),
    ("entries_assumed", r"In the matrix, |The matrix joins|The dict is read as a matrix"),
    ("layout_computed", r"[^'\"]*, so a layout [a-z ]*was computed"),
    ("edges_straightened", r"\d+ edges? \w+ drawn straight"),
    ("edges_rerouted", r"\d+ arcs? \w+ rerouted"),
    ("junctions_added", r"This is a different graph: a path can now turn"),
    ("no_crossings", r"No arcs cross in the drawing"),
    ("part_kept", r"This is a different graph: only the part"),
    ("outer_face_ignored", r"The given outer face was ignored"),
    ("coordinates_incomplete", r"Only \S+ of the \S+ vertices have coordinates"),
    ("geometry_ignored", r"The geometry of |An edge's 'points' |The attribute .* always a point"),
    ("weights_unused", r"The edges have .* not taken as a capacity"),
    ("columns_unused", r"Columns not used|The columns after the fourth"),
    ("capacity_assumed", r"Capacity 1 is assumed"),
    ("capacity_rounded", r"\S+ capacit\w+ had to be rounded"),
    ("lower_bounds_ignored", r"The arcs' lower bounds"),
    ("undirected", r"Each undirected edge"),
    ("direction_assumed", r"The file does not say whether it is directed|The graph is undirected"),
    ("arrowheads_differ", r"Some arcs, such as"),
    ("edges_merged", r"The graph is 'strict'|Edges share their ends"),
    ("invisible_edges", r"Invisible edges"),
    ("vertices_added", r"Edges end at undeclared|A row with no target"),
    ("ends_are_indexes", r"Ends that are not ids"),
    ("groups_kept", r"The file has \S+ box"),
    ("first_graph_only", r"The file holds more than one graph|Only the first network"),
    ("first_graph_only", r"The workbook has several sheets"),
    ("geometry_ignored", r"Features that are neither|Points that no line"),
    ("time_ignored", r"The graph changes over time"),
    ("result_read", r"The file is a result"),
    ("text_unexpanded", r"Entities such as|A label that repeats names"),
    ("terminal_ignored", r"The file's (source|sink), |The 'n' lines|\S+ vertices are marked as"),
    ("encoding_guessed", r"Line \d+ is not UTF-8"),
    ("counts_differ", r"The 'p' line declares|Line \d+ declares|The file declares"),
    ("lines_skipped", r"Comments that look like arcs|Line \d+, .* was skipped as a title"),
    ("numbers_assumed", r"Line \d+: .* It was read as a decimal"),
    ("names_doubtful", r"Line \d+: .* is read as one name"),
    ("line_read_as_counts", r"Line \d+ is read as the numbers? of"),
    ("line_read_as_arc", r"Line \d+(, .*,)? is read as an arc"),
    ("line_read_as_arc", r"Each row is read as one arc"),
    ("line_read_as_header", r"Line \d+(, .*,)? is read as a header"),
    ("source_guessed", r".* is taken as the source, "),
    ("sink_guessed", r".* is taken as the sink, "),
    ("names_doubtful", r".* are read as two vertices"),
)
