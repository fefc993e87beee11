// Points at arcs by keyboard, and says what the pointer or the keyboard is on.
import { h } from "../lib/dom.js";
import { realName } from "../lib/names.js";
import { along } from "../stage/curves.js";
import { LIT } from "../stage/appearance.js";

/** @import { Player } from "./player.js" */
/** @import { Thing } from "../lib/types.js" */

/** Its name, and the file's own where that differs. @type {(player: Player, thing: Thing) => string} */
function describe(player, thing) {
  const { input, prepared, geometry } = player.data;
  const given = thing.graph === "input";
  const vertices = thing.kind === "vertex" ? [thing.index] : ((given ? geometry.given : geometry.prepared)?.ends[thing.index] ?? []);
  const nodes = vertices.flatMap((vertex) => input.nodes[given ? vertex : (prepared?.nodes[vertex]?.home ?? -1)] ?? []);
  const real = nodes.some((node) => node.short_name) ? ` (${nodes.map(realName).join(" → ")})` : "";
  return player.nameOf(thing) + real;
}

/** @param {Player} player */
export function cursor(player) {
  const { stage, keys } = player;
  const readout = h("p", { class: "readout", role: "status" });

  /** @param {number} direction */
  const walk = (direction) => {
    const { arcs } = stage.appearance;
    const from = player.hovered ?? player.selection;
    let arc = (from?.kind === "arc" ? player.locate(from)[0] : null) ?? (direction > 0 ? -1 : 0);
    for (let tried = 0; tried < arcs.length; tried++) {
      arc = (arc + direction + arcs.length) % arcs.length;
      if (arcs[arc] !== LIT) continue;
      const { x, y } = along(stage.figure.curves[arc], 0.5);
      const { view } = stage;
      const [left, top] = view.toScreen([x, y]);
      if (left < 0 || top < 0 || left > view.width || top > view.height) {
        stage.steer(view.panned(view.width / 2 - left, view.height / 2 - top));
      }
      player.hover(player.thingAt({ kind: "arc", index: arc }));
      // Enter must reach the drawing, not a button that was clicked earlier.
      stage.svg.focus({ preventScroll: true });
      return;
    }
  };
  const choose = () => player.hovered !== null && player.pick(player.hovered);
  const clear = () => {
    if (!player.hovered && !player.selection) return false;
    player.hover(null);
    return player.select(null);
  };
  keys.add({ keys: ["j"], label: "Point at the next arc", group: "Arcs", run: () => walk(1) });
  keys.add({ keys: ["k"], label: "Point at the previous arc", group: "Arcs", run: () => walk(-1) });
  keys.add({ keys: ["Enter"], label: "Choose that arc", group: "Arcs", run: choose });
  keys.add({ keys: ["Escape"], label: "Choose none", group: "Arcs", run: clear });
  player.on("hover", (thing) => (readout.textContent = thing && describe(player, thing)));
  return readout;
}
