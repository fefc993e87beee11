"""The key steps of a run: a few that tell its story from the graph to the answer."""

from collections import Counter, defaultdict

from .step import StoryStep

MOST_KEY_STEPS = 40
MOST_COMPONENTS = 3
_SPARE = ("simplified", "new_source", "set_aside", "trim", "reachability", "verdicts", "paths")
"""Kinds that give way, in this order, if the richest component would not fit otherwise."""


def key_steps(steps: list[StoryStep]) -> set[int]:
    """One step of each kind for the run as a whole, and for a few of its components.

    The component with the most kinds of step comes first. Others follow only if they show a new
    kind, and only whole.
    """
    chosen: defaultdict[int | None, dict[str, int]] = defaultdict(dict)
    for step in steps:
        if step.key_step and not step.idle():
            own = chosen[step.component]
            if step.key_step == "last" or step.kind not in own:
                own[step.kind] = step.number
    frame = chosen.pop(None)
    richest = max(map(len, chosen.values()), default=0)
    for kind in _SPARE:
        if len(frame) + richest > MOST_KEY_STEPS:
            frame.pop(kind, None)
    keys, shown = set(frame.values()), set[str]()
    components, work = steps[0].run.components, Counter(step.component for step in steps)
    followed: list[int | None] = [None]
    ranked = sorted(chosen, key=lambda it: (len(chosen[it]), work[it]), reverse=True)
    for number in ranked:
        assert number is not None
        own = chosen[number]
        fits = len(keys) + len(own) <= MOST_KEY_STEPS and len(followed) <= MOST_COMPONENTS
        if fits and own.keys() - shown and components[number]["parent"] in followed:
            followed.append(number)
            keys.update(own.values())
            shown.update(own)
    return keys
