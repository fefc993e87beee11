// The camera's buttons and keys.
import { h } from "../lib/dom.js";
import { cameraKeys, ZOOM_STEP } from "../stage/gestures.js";
import { iconButton } from "../lib/widgets.js";

/** @import { Player } from "./player.js" */

/** @param {Player} player */
export function cameraControls(player) {
  const { stage, keys } = player;
  const toggle = () => player.set({ following: !player.settings.following });
  for (const binding of cameraKeys(stage)) keys.add({ ...binding, group: "Camera" });
  keys.add({ keys: ["c"], label: "Follow the work, or stay put", group: "Camera", run: toggle });

  const follow = iconButton("follow", "Follow the work", toggle, "C");
  const refresh = () => (follow.ariaPressed = String(player.settings.following));
  player.on("settings", refresh);
  refresh();
  return h(
    "div",
    { class: "camera", role: "group", "aria-label": "Camera" },
    iconButton("plus", "Zoom in", () => stage.zoom(ZOOM_STEP), "+"),
    iconButton("minus", "Zoom out", () => stage.zoom(1 / ZOOM_STEP), "−"),
    iconButton("fit", "Show the whole graph", () => stage.showAll(), "0"),
    follow,
  );
}
