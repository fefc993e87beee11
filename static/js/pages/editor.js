// The editor's page.
import { find } from "../lib/dom.js";
import { Answers } from "../editor/answers.js";
import { Canvas } from "../editor/canvas.js";
import * as download from "../editor/download.js";
import * as edgeList from "../editor/edge-list.js";
import { Editor } from "../editor/editor.js";
import * as files from "../editor/files.js";
import { inspector } from "../editor/inspector.js";
import * as keyboard from "../editor/keyboard.js";
import { Opening } from "../editor/opening.js";
import * as pointer from "../editor/pointer.js";
import * as reading from "../editor/reading.js";
import * as run from "../editor/run.js";
import * as status from "../editor/status.js";
import { keepSaved, loadHistory } from "../editor/storage.js";

/**
 * @typedef {{editor: Editor, answers: Answers, canvas: Canvas, opening: Opening,
 *   inspector: ReturnType<typeof inspector>}} Page
 */

const main = find("main", HTMLElement);
const editor = new Editor(await loadHistory());
const answers = new Answers(editor);
/** @type {Page} */
const page = {
  editor,
  answers,
  canvas: new Canvas(editor, answers),
  opening: new Opening(editor, answers),
  inspector: inspector(editor, answers),
};
keepSaved(editor, main);
for (const part of [status, pointer, keyboard, edgeList, run, reading, download]) part.install(page);
// For the console and the browser tests.
Object.assign(globalThis, { editing: page });
await files.install(page);
main.toggleAttribute("data-ready");
