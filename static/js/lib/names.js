// What a vertex is called on the screen. core/short_names.py makes the short names.

/** @import { GraphNode } from "./types.js" */

/** The same as in core/story/wording.py. */
const NUMBER_OR_WORD = /^(?:[-+−]?[\d.,]+(?: \(\d+\))?[₀-₉′]*|a|A|I|an|the|it|in|out|on|to|one|first|last|start|end|exit)$/;

/** @param {GraphNode} node */
export const shownName = (node) => node.short_name ?? node.label;

/** A vertex in a sentence, where a bare "5" or "a" would be misread. @param {string} name */
export const spoken = (name) => (NUMBER_OR_WORD.test(name) ? `vertex ${name}` : name);

/** What the file calls a vertex. @param {GraphNode} node */
export const realName = ({ id, label }) => (label && label !== String(id) ? `${label}, id ${id}` : `id ${id}`);
