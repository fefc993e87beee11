// The player's page.
import { url } from "../lib/api.js";
import * as closing from "../features/closing/closing.js";
import { find, h } from "../lib/dom.js";
import * as trees from "../features/flow/trees.js";
import * as glossary from "../features/glossary/glossary.js";
import * as predict from "../features/predict/predict.js";
import * as proofs from "../features/proofs/dialog.js";
import * as search from "../features/exact-search/search.js";
import * as share from "../features/share/share.js";
import * as state from "../features/state/state.js";
import * as unrolled from "../features/unrolled/unrolled.js";
import * as why from "../features/why/why.js";
import { notice } from "../lib/widgets.js";
import * as address from "../player/address.js";
import { arcHint } from "../player/arc-hint.js";
import { placeOverlays } from "../player/overlays.js";
import * as contents from "../player/contents.js";
import { cursor } from "../player/cursor.js";
import * as drawingNotes from "../player/drawing-notes.js";
import * as help from "../player/help.js";
import { narration } from "../player/narration.js";
import { Player } from "../player/player.js";
import * as presenter from "../player/presenter.js";
import * as pseudocode from "../player/pseudocode.js";
import { Slots } from "../player/slots.js";
import { arrival, boot } from "../player/source.js";
import { timeline } from "../player/timeline.js";
import * as tools from "../player/tools.js";
import { pace, skipNotice, transport } from "../player/transport.js";
import * as wholeRun from "../player/whole-run.js";

/**
 * One line a feature. Tabs and tools appear in this order.
 * @type {((player: Player, slots: Slots) => void)[]}
 */
const FEATURES = [
  glossary.install,
  proofs.install,
  pseudocode.install,
  contents.install,
  drawingNotes.install,
  state.install,
  unrolled.install,
  trees.install,
  predict.install,
  why.install,
  closing.install,
  search.install,
  presenter.install,
  share.install,
  tools.install,
  help.install,
  address.install,
  wholeRun.install,
];

/** @param {string} selector */
const part = (selector) => find(selector, HTMLElement);

async function start() {
  const arrived = await arrival;
  if ("problem" in arrived) {
    const editor = h("a", { class: "button primary", href: url("/editor") }, "Open your graph");
    part("#waiting").replaceChildren(notice("error", arrived.problem), editor);
    return;
  }
  const { data, runInput, online } = arrived;
  if (runInput.title) {
    part("h1").textContent = runInput.title;
    document.title = `${runInput.title} · arcsieve`;
  }
  const step = address.addressed()?.step ?? boot.place?.step_number;
  const player = new Player(data, find("#stage", SVGSVGElement), { ...boot, step });
  const slots = new Slots(player, { boot, online, runInput });
  part("#controls").append(transport(player), timeline(player), pace(player));
  part("#controls").before(skipNotice(player));
  part("#scene").append(cursor(player), arcHint(player));
  placeOverlays(player, part("#viewer"), part(".player-area"));
  for (const install of FEATURES) install(player, slots);
  slots.prompt.after(narration(player));
  player.keys.listen(document);
  player.stage.settle();
  part("#waiting").remove();
  // For the console, the browser tests and the benchmark.
  Object.assign(globalThis, { player });
}

start();
