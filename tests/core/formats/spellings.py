"""Ways to write a small network as plain text. Each takes the names and the weighted arcs."""

import json


def matrix(names, arcs, zero=0):
    weights = {(tail, head): weight for tail, head, weight in arcs}
    return [[weights.get((tail, head), zero) for head in names] for tail in names]


def heads(names, arcs):
    return {name: {head: weight for tail, head, weight in arcs if tail == name} for name in names}


def table(rows, between, start="", end=""):
    return "".join(start + between.join(map(str, row)) + end + "\n" for row in rows)


def labelled(names, arcs, corner="", zero=0):
    rows = zip(names, matrix(names, arcs, zero), strict=True)
    return [[corner, *names], *([name, *row] for name, row in rows)]


def markdown(rows):
    return table([rows[0], ["---"] * len(rows[0]), *rows[1:]], " | ", "| ", " |")


def each_arc(form, above="", between="\n", below=""):
    return lambda names, arcs: (
        above.format(n=len(names), m=len(arcs), s=names[0], t=names[-1])
        + between.join(form.format(*arc) for arc in arcs)
        + below
    )


def each_vertex(line, item, between):
    return lambda names, arcs: "\n".join(
        line.format(name, between.join(item.format(*arc) for arc in out.items()))
        for name, out in heads(names, arcs).items()
    )


UNLABELLED = {
    "savetxt": lambda *g: table([[f"{x:.18e}" for x in row] for row in matrix(*g)], " "),
    "matrix with commas": lambda *g: table(matrix(*g), ","),
    "matrix below its size": lambda *g: f"{len(g[0])}\n" + table(matrix(*g), " "),
    "distances": lambda *g: table(matrix(*g, "inf"), "\t"),
    "JSON matrix": lambda *g: json.dumps(matrix(*g)),
    "np.array": lambda *g: f"import numpy as np\nA = np.array({matrix(*g)}, dtype=int)  # A\n",
    "printed array": lambda *g: "[" + table(matrix(*g), "  ", " [", "]").strip() + "]",
    "MATLAB": lambda *g: "A = [" + table(matrix(*g), " ", end=";") + "];",
    "C": lambda *g: "int g[N][N] = {\n" + table(matrix(*g), ", ", "{", "},") + "};",
    "LaTeX": lambda *g: "\\begin{bmatrix}\n" + table(matrix(*g), " & ", end=r" \\"),
    "n m": each_arc("{} {} {}", "{n} {m}\n"),
    "n m s t": each_arc("{} {} {} 7", "{n} {m} {s} {t}\n"),
    "n m, then s t": each_arc("{} {} {}", "{n} {m}\n{s} {t}\n"),
}
"""For vertices that are called 0 to n - 1."""

WEIGHTED = {
    "to_csv": lambda *g: table(labelled(*g), ","),
    "printed data frame": lambda *g: table(labelled(*g), "   "),
    "sheet with blanks": lambda *g: table(labelled(*g, zero=""), "\t"),
    "sheet with a corner": lambda *g: table(labelled(*g, "from/to"), ";"),
    "Markdown matrix": lambda *g: markdown(labelled(*g)),
    "Markdown arcs": lambda _, arcs: markdown([["From", "To", "Weight"], *arcs]),
    "CSV": each_arc("{},{},{}", "source,target,weight\n"),
    "rows": each_arc("{} {} {}"),
    "colon": each_arc("{} -> {} : {}"),
    "semicolons": each_arc("{}→{}:{}", between="; "),
    "bullets": each_arc("- {} --> {} (weight {})"),
    "number in the arrow": each_arc("{0} -{2}-> {1}"),
    "weights in brackets": each_vertex("{}: {}", "{}({})", ", "),
    "pairs": each_vertex("{}: {}", "({}, {})", " "),
    "dict of dicts": lambda *g: f"graph = {heads(*g)}",
    "JSON dict of dicts": lambda *g: json.dumps(heads(*g), indent=2),
    "dict of pairs": lambda *g: repr({name: [*out.items()] for name, out in heads(*g).items()}),
    "dict of arcs": lambda _, arcs: repr({(tail, head): weight for tail, head, weight in arcs}),
    "tuples": lambda _, arcs: f"edges = {arcs}",
    "JSON rows": lambda _, arcs: json.dumps(arcs),
    "Mermaid with bars": each_arc("  {0} -->|{2}| {1}", "flowchart LR\n"),
    "Mermaid with shapes": each_arc(
        'v{0}(("{0}")) -- {2} --> v{1}[{1}];', "See:\n```mermaid\ngraph TD;\n", below="\n```\n"
    ),
}

UNWEIGHTED = {
    "two columns": each_arc("{} {}"),
    "one line": each_arc("{}->{}", between=" "),
    "set of pairs": each_arc("({}, {})", "E = {{", ", ", "}"),
    "neighbours": each_vertex("{}: {}", "{}", " "),
    "neighbours after an arrow": each_vertex("{} -> {}", "{}", ", "),
    "neighbours in brackets": each_vertex("{} → [{}]", "{}", ", "),
    "linked lists": each_vertex("{} -> {}NULL", "{} -> ", ""),
    "textbook": each_vertex("Adj[{}] = {{{}}}", "{}", ", "),
    "adjlist": each_vertex("{} {}", "{}", " "),
    "table of neighbours": lambda *g: markdown(
        [["Vertex", "Neighbours"], *([v, ", ".join(map(str, out))] for v, out in heads(*g).items())]
    ),
    "dict of lists": lambda *g: repr({name: list(out) for name, out in heads(*g).items()}),
    "JSON dict of lists": lambda *g: json.dumps({v: list(out) for v, out in heads(*g).items()}),
}

SPELLINGS = UNLABELLED | WEIGHTED | UNWEIGHTED
