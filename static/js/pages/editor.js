// The editor's page.
import { find } from "../lib/dom.js";
import { Analysis } from "../editor/analysis.js";
import { Canvas } from "../editor/canvas.js";
import * as download from "../editor/download.js";
import * as edgeList from "../editor/edge-list.js";
import { Editor } from "../editor/editor.js";
import * as openCommands from "../editor/open-commands.js";
import { inspector } from "../editor/inspector.js";
import * as keyboard from "../editor/keyboard.js";
import { Loader } from "../editor/loader.js";
import * as pointer from "../editor/pointer.js";
import * as notesPanel from "../editor/notes-panel.js";
import * as runControls from "../editor/run-controls.js";
import * as status from "../editor/status.js";
import { keepSaved, loadHistory } from "../editor/draft-store.js";

/**
 * @typedef {{editor: Editor, analysis: Analysis, canvas: Canvas, loader: Loader,
 *   inspector: ReturnType<typeof inspector>}} Page
 */

const main = find("main", HTMLElement);
const editor = new Editor(await loadHistory());
const analysis = new Analysis(editor);
/** @type {Page} */
const page = {
  editor,
  analysis,
  canvas: new Canvas(editor, analysis),
  loader: new Loader(editor, analysis),
  inspector: inspector(editor, analysis),
};
keepSaved(editor, main);
for (const part of [status, pointer, keyboard, edgeList, runControls, notesPanel, download]) part.install(page);
// For the console and the browser tests.
Object.assign(globalThis, { editing: page });
await openCommands.install(page);
main.toggleAttribute("data-ready");
