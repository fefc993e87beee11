// A small player for prose. Its keys work while the focus is within it. It needs player.css.
import { h, svg } from "../lib/dom.js";
import { cameraControls } from "./camera.js";
import { cursor } from "./cursor.js";
import { caption, legend } from "./legend.js";
import { narration } from "./narration.js";
import { Player } from "./player.js";
import { timeline } from "./timeline.js";
import { transport } from "./transport.js";

/** @import { PlayerData } from "../lib/types.js" */

/**
 * @param {HTMLElement} container Is emptied, and filled with the player.
 * @param {PlayerData} data
 * @param {{first?: number, last?: number, step?: number}} [range]
 */
export function compactPlayer(container, data, range = {}) {
  const drawing = svg("svg", { role: "img" });
  const scene = h("div", { class: "scene" }, drawing);
  const viewer = h("div", { class: "viewer" }, scene);
  container.classList.add("compact-player");
  container.replaceChildren(viewer);
  const player = new Player(data, drawing, { ...range, inProse: true });
  scene.append(cursor(player));
  viewer.append(caption(player), cameraControls(player), legend(player));
  const controls = h("div", { class: "controls" }, transport(player), timeline(player));
  container.append(narration(player), controls);
  player.stage.settle();
  player.keys.listen(container);
  return player;
}
