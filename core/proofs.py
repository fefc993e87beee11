"""The proofs, in reading order. Each is the template templates/proofs/<slug>.html."""

import re
from typing import NamedTuple


class Proof(NamedTuple):
    slug: str
    title: str
    statement: str = ""
    """Its number in the paper, such as "Lemma 9", if it has one."""
    sections: tuple[str, ...] = ()
    """The paper's sections and procedures that open this page when a step cites them."""
    question: str = ""
    """A question that the index answers with this page."""


CHAPTERS = {
    "Groundwork": [
        Proof("ground-rules", "The ground rules", sections=("Section 3",)),
        Proof(
            "preparation",
            "Preparation keeps the maximum flow",
            sections=("Section 2", "Section 4", "Section 8"),
        ),
        Proof("removing-arcs", "Useless arcs can be removed", "Lemma 3", ("Section 1",)),
        Proof(
            "boundary",
            "A boundary is one counterclockwise cycle",
            "Lemma 4",
            question="Why is a component's boundary one counterclockwise cycle?",
        ),
        Proof("way-in-and-out", "A way in never meets a way out", "Lemma 5"),
    ],
    "Strips": [
        Proof("forward-path", "A forward path is useful", "Lemma 1"),
        Proof("several-detours", "Several detours in a row are useful", "Corollary 2"),
        Proof(
            "slicing",
            "Slicing ends with minimal strips",
            "Lemma 6",
            ("Section 5", "Procedure 2"),
            question="Why is no search ever needed from a ceiling?",
        ),
        Proof("linear-time", "Slicing takes linear time", "Lemma 7"),
        Proof("slicing-paths", "Every slicing path is useful", "Lemma 8", ("Procedure 1",)),
    ],
    "The outside case": [
        Proof(
            "q2",
            "Q1 is useful, and Q2 is useless",
            "Lemma 9",
            ("Section 6",),
            question="Why is a path that takes Q2 walled in?",
        ),
        Proof("same-order", "Two simple paths meet in the same order"),
        Proof(
            "backward-link",
            "The inside of a minimal strip is useless",
            "Lemma 10",
            question="Why is a path that takes a backward link walled in?",
        ),
    ],
    "The inside case": [
        Proof("lowest-floor", "Only exits leave F* on the right", "Lemma 11", ("Section 7",)),
        Proof("right-of-the-floor", "No simple path sets off to the right of F*", "Corollary 13"),
        Proof("topmost-ceiling", "Every forward path lies under U*", "Lemma 12", ("Section 7.1",)),
        Proof("primary-strip", "The primary strip can be decided alone", "Lemma 17"),
        Proof("ceiling-arc", "A ceiling arc is useless", "Lemma 18"),
        Proof("forward-flipped", "A forward flipped path is useful", "Lemma 14"),
        Proof(
            "hump-exit",
            "A backward flipped path needs an exit in its hump",
            "Lemma 15",
            ("Section 7.3",),
        ),
        Proof(
            "labels",
            "An arc with first < last is useful",
            sections=("Section 7.3.1",),
            question="When first < last, why can the way there and the way on not collide?",
        ),
        Proof(
            "last-landing",
            "The last landing is the best one",
            sections=("Section 7.3.2",),
            question="Why is it enough to look at the last landing?",
        ),
        Proof(
            "open-components",
            "A component of the open strip is an outside case",
            "Lemma 16",
            ("Section 7.4",),
        ),
    ],
    "Beyond the algorithm": [
        Proof("clockwise-rings", "Clockwise rings keep every verdict", "Lemma 19"),
        Proof(
            "flow-avoids-useless-arcs",
            "The leftmost flow avoids useless arcs",
            question="Does every flow algorithm need the useless arcs removed?",
        ),
    ],
}

PROOFS = [proof for chapter in CHAPTERS.values() for proof in chapter]
_CITED = {name: proof for proof in PROOFS for name in (proof.statement, *proof.sections) if name}


def proof_path(lemma: str) -> str:
    """The page for a step's `lemma`. "Lemmas 5 and 9" opens Lemma 9, which builds on the other."""
    cited = re.sub(r"^(\w+)s .* and ", r"\1 ", lemma)
    return f"/proofs/{_CITED[cited].slug}"
