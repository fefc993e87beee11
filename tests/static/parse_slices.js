// Reads pairs of a JSON text and a slice size, and prints what each parses to, or the error's name.
import { json } from "node:stream/consumers";

import { parseExactly } from "../../static/js/lib/api.js";
import { parseInSlices } from "../../static/js/lib/sliced-json.js";

const values = [];
for (const [text, size] of await json(process.stdin)) {
  values.push(await parseInSlices(new TextEncoder().encode(text), parseExactly, size).catch((error) => error.name));
}
console.log(JSON.stringify(values));
