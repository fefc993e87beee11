"""DOT's statements, run into lists of nodes and edges. Subgraphs nest on a stack of scopes."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from .dot_tokens import END, NAME, Tokens
from .draft import Draft
from .values import counted

Settings = dict[str, str]


class DotNode(NamedTuple):
    line: int
    settings: Settings


class DotEdge(NamedTuple):
    line: int
    tail: str
    head: str
    settings: Settings


@dataclass
class _Scope:
    node: Settings
    edge: Settings
    graph: Settings = field(default_factory=dict)
    own: dict[str, Settings] = field(default_factory=lambda: {"node": {}, "edge": {}, "graph": {}})
    """The defaults that this scope set itself. The others follow its parent, if it is reopened."""
    members: dict[str, None] = field(default_factory=dict)
    subgraphs: dict[str, "_Scope"] = field(default_factory=dict)
    chain: list[list[str]] = field(default_factory=list)
    """The sets of nodes in the statement that is being read: a -> {b c} -> d has three."""


class DotFile:
    def __init__(self, text: str, draft: Draft) -> None:
        self._limits, self._allowance = draft.limits, draft.allowance
        self._tokens = tokens = Tokens(text)
        self._scopes = [_Scope({}, {})]
        self._merged: dict[tuple[str, ...], int] = {}
        self._spelled_out = 0
        self.settings = self._scopes[0].graph
        self.nodes: dict[str, DotNode] = {}
        self.edges: list[DotEdge] = []
        self._strict = tokens.accept("strict")
        self.directed = tokens.accept("digraph")
        if not self.directed and not tokens.accept("graph"):
            raise tokens.unexpected("'digraph' or 'graph'")
        self.name = tokens.name() if tokens.kind == NAME else ""
        tokens.expect("{")
        while self._scopes:
            self._statement()
        tokens.accept(";")
        if tokens.kind in ("strict", "graph", "digraph"):
            draft.only_first(2)
        elif tokens.kind != END:
            raise tokens.unexpected("nothing after the graph's closing brace")
        if repeats := self._spelled_out - len(self.edges):
            rule = "The graph is 'strict'" if self._strict else "Edges share their ends and a 'key'"
            draft.warn("edges_merged", f"{rule}, which merges {counted(repeats, 'repeated edge')}.")

    def _statement(self) -> None:
        """Read on until a statement ends or a subgraph opens or closes."""
        tokens, scope = self._tokens, self._scopes[-1]
        kind = tokens.kind
        if kind == NAME:
            name = tokens.name()
            if not scope.chain and tokens.accept("="):
                scope.graph[name.lower()] = tokens.name("a value")
            else:
                self._continue(self._node_list(name), is_subgraph=False)
        elif kind in ("subgraph", "{"):
            self._open(scope)
        elif scope.chain:
            raise tokens.unexpected("the edge's other end")
        elif kind in ("node", "edge", "graph"):
            tokens.accept(kind)
            if tokens.kind != "[":
                raise tokens.unexpected(f"'[' after the keyword {kind!r}")
            settings = self._settings()
            getattr(scope, kind).update(settings)
            scope.own[kind].update(settings)
        elif tokens.accept("}"):
            self._close()
        elif not tokens.accept(";"):
            raise tokens.unexpected("a statement or '}'")

    def _open(self, parent: _Scope) -> None:
        tokens = self._tokens
        scope = _Scope({}, {})
        named = tokens.accept("subgraph") and tokens.kind == NAME
        if named:
            scope = parent.subgraphs.setdefault(tokens.name(), scope)
        scope.node = self._allowance.inherit(parent.node | scope.own["node"])
        scope.edge = self._allowance.inherit(parent.edge | scope.own["edge"])
        self._scopes.append(scope)
        self._limits.check_depth(len(self._scopes))
        if named and tokens.kind != "{":
            self._close()
        else:
            tokens.expect("{")

    def _close(self) -> None:
        members = self._scopes.pop().members
        self._allowance.copy(len(members))
        if self._scopes:
            if len(self._scopes) > 1:
                self._scopes[-1].members.update(members)
            in_an_edge = self._scopes[-1].chain or self._tokens.kind in ("->", "--")
            self._continue(list(members) if in_an_edge else [], is_subgraph=True)

    def _node_list(self, first: str) -> list[str]:
        tokens, scope = self._tokens, self._scopes[-1]
        names = [first]
        while True:
            if names[-1] not in self.nodes:
                self.nodes[names[-1]] = DotNode(tokens.line(), self._allowance.inherit(scope.node))
                self._limits.check_size(vertices=len(self.nodes))
            scope.members[names[-1]] = None
            while tokens.accept(":"):
                tokens.name("a port")
            if not tokens.accept(","):
                return names
            names.append(tokens.name())

    def _continue(self, names: list[str], *, is_subgraph: bool) -> None:
        """After one end of an edge, or what may turn out to be one."""
        tokens, scope = self._tokens, self._scopes[-1]
        scope.chain.append(names)
        arrow = "->" if self.directed else "--"
        if tokens.accept(arrow):
            return
        if tokens.kind in ("->", "--"):
            kind = "digraph" if self.directed else "graph"
            raise tokens.unexpected(f"{arrow!r}, since this is a {kind!r},")
        line, settings = tokens.line(), self._settings()
        if len(scope.chain) > 1:
            for tails, heads in pairwise(scope.chain):
                self._connect(line, tails, heads, scope.edge, settings)
        elif settings and not is_subgraph:
            for name in names:
                self.nodes[name].settings.update(self._allowance.inherit(settings))
                self.nodes[name] = DotNode(line, self.nodes[name].settings)
        scope.chain.clear()

    def _connect(
        self, line: int, tails: list[str], heads: list[str], defaults: Settings, own: Settings
    ) -> None:
        self._spelled_out += len(tails) * len(heads)
        self._allowance.imply(arcs=self._spelled_out)
        settings = self._allowance.inherit(defaults | own, max(1, len(tails) * len(heads)))
        for tail in tails:
            for head in heads:
                at = len(self.edges)
                if self._strict or "key" in own:
                    pair = (tail, head) if self.directed else tuple(sorted((tail, head)))
                    at = self._merged.setdefault(pair if self._strict else (*pair, own["key"]), at)
                if at == len(self.edges):
                    self.edges.append(DotEdge(line, tail, head, settings))
                else:
                    self.edges[at] = self.edges[at]._replace(
                        settings=self._allowance.inherit(self.edges[at].settings) | own
                    )

    def _settings(self) -> Settings:
        tokens = self._tokens
        settings = {}
        while tokens.accept("["):
            while not tokens.accept("]"):
                key = tokens.name("an attribute or ']'").lower()
                settings[key] = tokens.name("a value") if tokens.accept("=") else "true"
                _ = tokens.accept(",") or tokens.accept(";")
        return settings
