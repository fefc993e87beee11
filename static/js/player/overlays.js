// Puts the caption, the legend and the camera's buttons where they cost the drawing the least.
import { cameraControls } from "./camera.js";
import { caption, legend } from "./legend.js";

/** @import { Player } from "./player.js" */

/** In rem: the column at the side, the rows above and below, and the narrowest viewer with a column. */
const [COLUMN, ROWS, NARROWEST] = [11.5, 4.7, 40];
/** The narration and the controls, in rem. */
const BELOW = 9.2;
/** A column is the tidier of the two, so it may cost this much more. */
const COLUMN_PREFERENCE = 1.04;

/** @type {(player: Player, viewer: HTMLElement, container: HTMLElement) => void} */
export function placeOverlays(player, viewer, container) {
  viewer.append(caption(player), cameraControls(player), legend(player));
  const arrange = () => {
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    // Not the viewer's own size: notices come and go above it, and should not throw it over.
    const [width, height] = [container.clientWidth / rem, container.clientHeight / rem - BELOW];
    const [left, bottom, right, top] = player.data.scene.shots[0].box;
    /** @type {(across: number, down: number) => number} */
    const scale = (across, down) => Math.min(across / (right - left), down / (top - bottom));
    const aside = width >= NARROWEST && COLUMN_PREFERENCE * scale(width - COLUMN, height) >= scale(width, height - ROWS);
    viewer.parentElement?.classList.toggle("aside", aside);
  };
  new ResizeObserver(arrange).observe(container);
  player.on("load", arrange);
  arrange();
}
