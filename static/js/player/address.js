// Keeps `#step=N` in the address in step with the player, both ways.
import { defaultGrain } from "./grains.js";

/** @import { Player } from "./player.js" */
/** @import { Slots } from "./slots.js" */

/** Browsers refuse a flood of history changes, as scrubbing would make. */
const SETTLE_MS = 150;

/** A notebook's frame has no address of its own to change. @type {(state: object, hash?: string) => void} */
const remember = (state, hash) => void (location.protocol === "about:" || history.replaceState(state, "", hash));

/** The moment that the address names, if any. */
export function addressed() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const [step, move] = ["step", "move"].map((name) => fields.get(name)?.match(/^\d+$/)?.[0]);
  return step ? { step: Number(step), move: move ? Number(move) : null } : null;
}

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, { boot }) {
  let timer = 0;
  /** @type {{from: string, to: string} | null} The change of the address that is waiting. */
  let pending = null;
  const follow = () => {
    const moment = addressed();
    if (moment) player.go(moment.step, moment.move);
  };
  // The history entry keeps the grain, so that a reload does too.
  player.set({ grain: history.state?.grain ?? defaultGrain(player.data.trace, player) });
  let { grain } = player.settings;
  const write = () => {
    clearTimeout(timer);
    remember({ grain }, pending?.from === location.hash ? pending.to : undefined);
    pending = null;
  };
  player.on("settings", () => {
    if (grain === player.settings.grain) return;
    grain = player.settings.grain;
    // The step goes along: if it were written during a reload, the browser would drop both.
    write();
  });
  if (boot.place) player.open(boot.place);
  follow();
  // An address that ends in #play starts the run at once.
  if (location.hash === "#play") player.set({ playing: true });
  addEventListener("hashchange", follow);
  player.on("step", ({ step, move }) => {
    clearTimeout(timer);
    pending = { from: location.hash, to: `#step=${step}${move === null ? "" : `&move=${move}`}` };
    timer = setTimeout(() => pending?.from === location.hash && write(), SETTLE_MS);
  });
}
