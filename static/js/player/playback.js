// Steps on by itself while the player is playing.
import { sentence } from "./narration.js";

/** @import { Player } from "./player.js" */

export const SPEEDS = [0.5, 1, 2, 4, 8];
/** An adult's reading speed. */
const WORDS_PER_MINUTE = 240;
/** Time to see the picture change, on top of the time to read. */
const LOOKING_MS = 700;

/** How long the narration stays at 1×. An arrow counts as a word, since it is read as "to". @param {Player} player */
function readingMs(player) {
  const { text, why, lemma } = sentence(player);
  const words = [text, why, lemma].join(" ").match(/\S+/g)?.length ?? 0;
  return LOOKING_MS + (words * 60_000) / WORDS_PER_MINUTE;
}

/** @param {Player} player */
export function togglePlay(player) {
  const playing = !player.settings.playing;
  if (playing && !player.neighbour(1)) player.go(player.first);
  else if (playing && !player.advance(1)) return;
  player.set({ playing: playing && player.neighbour(1) !== null });
}

/** @param {Player} player */
export function attachPlayback(player) {
  let timer = 0;
  const schedule = () => {
    clearTimeout(timer);
    if (!player.settings.playing) return;
    const wait = readingMs(player) / player.settings.speed;
    timer = setTimeout(() => {
      if (!player.advance(1) || !player.neighbour(1)) player.set({ playing: false });
    }, wait);
  };
  player.on("step", schedule);
  player.on("settings", schedule);
}
