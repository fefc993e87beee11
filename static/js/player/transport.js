// The buttons and keys that move through the player data.
import { h } from "../lib/dom.js";
import { icon, iconButton } from "../lib/widgets.js";
import { attachPlayback, SPEEDS, togglePlay } from "./playback.js";

/** @import { Grain } from "./grains.js" */
/** @import { Player } from "./player.js" */

/** @type {Record<Grain, {name: string, title: string}>} */
const GRAINS = {
  chapter: { name: "Chapter", title: "Go a whole chapter at a time" },
  key: { name: "Key step", title: "Show only the key steps, and skip the rest" },
  step: { name: "Step", title: "Show every step in which something happens" },
  move: { name: "Move", title: "Also show each single move of a search" },
};

/**
 * Back, play and forward.
 * @param {Player} player
 */
export function transport(player) {
  attachPlayback(player);
  /** @type {(action: () => unknown) => () => void} */
  const paused = (action) => () => {
    if (player.settings.playing) player.set({ playing: false });
    action();
  };
  /** @type {(keys: string[], label: string, action: () => unknown) => () => void} */
  const bind = (keys, label, action) => {
    player.keys.add({ keys, label, group: "Move", run: paused(action) });
    return paused(action);
  };
  const forward = bind(["ArrowRight", "PageDown"], "Forward", () => player.advance(1));
  const back = bind(["ArrowLeft", "PageUp"], "Back", () => player.advance(-1));
  bind(["]"], "Next chapter", () => player.advance(1, "chapter"));
  bind(["["], "Previous chapter", () => player.advance(-1, "chapter"));
  bind(["."], "Next search move", () => player.advance(1, "move"));
  bind([","], "Previous search move", () => player.advance(-1, "move"));
  bind(["Home"], "First step", () => player.go(player.first));
  bind(["End"], "Last step", () => player.go(player.last));
  player.keys.add({ keys: [" "], label: "Play or pause", group: "Play", run: () => togglePlay(player) });

  const previous = iconButton("previous", "Back", back, "←");
  const play = iconButton("play", "Play", () => togglePlay(player));
  const next = iconButton("next", "Forward", forward, "→");
  play.className = "primary icon-only play";
  const refreshEnds = () => {
    previous.ariaDisabled = String(!player.neighbour(-1));
    next.ariaDisabled = String(!player.neighbour(1));
  };
  const refresh = () => {
    const { playing } = player.settings;
    play.ariaLabel = playing ? "Pause" : "Play";
    play.title = `${play.ariaLabel} (Space)`;
    play.replaceChildren(icon(playing ? "pause" : "play"));
    refreshEnds();
  };
  player.on("step", refreshEnds);
  player.on("settings", refresh);
  refresh();
  return h("div", { class: "transport" }, previous, play, next);
}

/**
 * The choice of grain and of speed.
 * @param {Player} player
 */
export function pace(player) {
  const grains = /** @type {Grain[]} */ (Object.keys(GRAINS));
  /** @type {<T>(choices: T[], current: T) => T} */
  const following = (choices, current) => choices[(choices.indexOf(current) + 1) % choices.length];
  const nextGrain = () => player.set({ grain: following(grains, player.settings.grain) });
  const nextSpeed = () => player.set({ speed: following(SPEEDS, player.settings.speed) });
  player.keys.add({ keys: ["g"], label: "Go by chapter, key step, step or search move", group: "Play", run: nextGrain });
  player.keys.add({ keys: ["x"], label: "Change the speed", group: "Play", run: nextSpeed });

  const buttons = grains.map((grain) => {
    const { name, title } = GRAINS[grain];
    return h("button", { type: "button", title: `${title} (G)`, onclick: () => player.set({ grain }) }, name);
  });
  const speed = h("button", { type: "button", class: "quiet speed", title: "Speed (X)", onclick: nextSpeed });
  const refresh = () => {
    buttons.forEach((button, i) => (button.ariaPressed = String(grains[i] === player.settings.grain)));
    speed.textContent = `${player.settings.speed}×`;
    speed.ariaLabel = `Speed: ${speed.textContent}`;
  };
  player.on("settings", refresh);
  refresh();
  const group = h("div", { class: "segmented", role: "group", "aria-label": "Move by" }, buttons);
  return h("div", { class: "pace" }, group, speed);
}

/**
 * Says so while only the key steps are shown, and offers the rest.
 * @param {Player} player
 */
export function skipNotice(player) {
  const showAll = () => {
    player.set({ grain: "step" });
    // The button is about to be hidden, and would take the focus with it.
    player.stage.svg.focus({ preventScroll: true });
  };
  const text = h("span");
  const button = h("button", { type: "button", class: "link", onclick: showAll }, "Show every step");
  const notice = h("p", { class: "skipping" }, text, " ", button);
  const refresh = () => {
    const [shown, all] = [player.stops("key").length, player.stops("step").length];
    notice.hidden = player.settings.grain !== "key" || shown === all;
    text.textContent = `The player skips all but ${shown} key steps.`;
  };
  player.on("settings", refresh);
  player.on("load", refresh);
  refresh();
  return notice;
}
