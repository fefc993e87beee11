// The editor's page.
import { find } from "../lib/dom.js";
import { addressField } from "../lib/private-address.js";
import { Analysis } from "../editor/analysis.js";
import { Canvas } from "../editor/canvas.js";
import { Documents } from "../editor/documents.js";
import * as download from "../editor/download.js";
import * as edgeList from "../editor/edge-list.js";
import { blankDraft, Editor } from "../editor/editor.js";
import { prepareFigure } from "../editor/figure.js";
import * as openCommands from "../editor/open-commands.js";
import { inspector } from "../editor/inspector.js";
import * as keyboard from "../editor/keyboard.js";
import { Loader } from "../editor/loader.js";
import * as myGraphs from "../editor/my-graphs.js";
import * as pointer from "../editor/pointer.js";
import * as notesPanel from "../editor/notes-panel.js";
import * as runControls from "../editor/run-controls.js";
import * as saveStatus from "../editor/save-status.js";
import * as status from "../editor/status.js";
import { historyOf } from "../editor/draft-store.js";

/**
 * @typedef {{editor: Editor, analysis: Analysis, canvas: Canvas, loader: Loader, documents: Documents,
 *   inspector: ReturnType<typeof inspector>}} Page
 */

const main = find("main", HTMLElement);
const arrival = addressField("open");
const editor = new Editor(historyOf(blankDraft()));
const documents = new Documents(editor);
saveStatus.install(editor, documents);
await documents.start();
await prepareFigure(editor.graph);
const analysis = new Analysis(editor);
/** @type {Page} */
const page = {
  editor,
  analysis,
  canvas: new Canvas(editor, analysis),
  loader: new Loader(editor, analysis, documents),
  documents,
  inspector: inspector(editor, analysis),
};
for (const part of [status, pointer, keyboard, edgeList, runControls, notesPanel, myGraphs, download]) part.install(page);
// For the console and the browser tests.
Object.assign(globalThis, { editing: page });
await openCommands.install(page, arrival);
main.toggleAttribute("data-ready");
