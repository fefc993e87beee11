// Whether the drawing can spare the room that the unrolled view takes.
import { View } from "../../stage/view.js";

/** @import { Player } from "../../player/player.js" */

/** In rem: the caption and the legend around the drawing, and the narrowest unrolled view that is worth opening. */
const [ROWS, NARROWEST] = [5.8, 26];
/** The drawing must keep this share of its size, or else so many rem around a typical vertex, which shows its name well. */
const [KEPT_SHARE, COMFORTABLE] = [0.8, 3.5];

/**
 * It is judged for one step, so that the view does not come and go with the camera.
 * @type {(player: Player, pane: HTMLElement, step: number) => boolean}
 */
export function leavesRoom({ data, frames }, pane, step) {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const { clientWidth: width = 0, clientHeight: height = 0 } = pane.parentElement ?? {};
  if (width < 2 * NARROWEST * rem || innerWidth <= innerHeight) return false;
  const [whole, half] = [width, width / 2].map((across) => View.fitting(data.scene.shots[step].box, across, height - ROWS * rem).scale);
  const rooms = frames.figures.prepared.room.toSorted((a, b) => a - b);
  return half >= KEPT_SHARE * whole || half * rooms[rooms.length >> 1] >= COMFORTABLE * rem;
}
