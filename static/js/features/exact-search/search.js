// The exact answer follows the paper's run, with progress, Cancel, and a longer search for what is left.
import { ApiError, messageOf } from "../../lib/api.js";
import { counted } from "../../lib/numbers.js";
import { isClosing } from "../closing/closing.js";
import { find, h } from "../../lib/dom.js";
import { mapInSlices, pause } from "../../lib/slices.js";
import { traceIndexOf } from "../../player/trace-index.js";
import { graphsOf } from "../why/graphs.js";
import { toast } from "../../lib/widgets.js";
import { exactData, FIRST_SECONDS } from "./request.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */
/** @import { PlayerData } from "../../lib/types.js" */

/** The budgets on offer, up to the server's default limit. */
const BUDGETS = [FIRST_SECONDS, 30, 120];
/** Someone who has stepped this recently is still stepping. */
const PAUSE_MS = 1000;
const TICK_MS = 250;
/** The last message stays for as long as the search took, so a quick one hardly shows. */
const LONGEST_DONE_MS = 4000;
/** On a narrower screen the tools fill the header. */
const ROOM_BESIDE_TITLE = "(min-width: 100rem)";
/** On a phone the drawing has no free corner. */
const NO_FREE_CORNER = "(max-width: 40rem)";

/** @param {PlayerData} data */
const undecided = (data) => data.input.edges.filter((edge) => edge.verdict === "undecided").length;

class Search {
  #bar = h("progress", { "aria-label": "Exact search", hidden: true });
  #text = h("span");
  #button = h("button", { type: "button", class: "small" });
  element = h("div", { class: "search", hidden: true }, this.#bar, this.#text, this.#button);
  /** It hears of the start and the end, and not of each figure between. */
  announcer = h("span", { class: "visually-hidden", role: "status" });
  /** The budget to try next. */
  #round = 0;
  /** Aborting it ends whatever is under way. */
  #work = new AbortController();
  /** @type {PlayerData | null} */
  #loaded = null;
  #stepped = -Infinity;
  #started = 0;
  #wideScreen = matchMedia(ROOM_BESIDE_TITLE);
  #phone = matchMedia(NO_FREE_CORNER);
  /** Whether it has had something to say that stays. */
  #lasting = false;
  #player;
  #slots;

  /**
   * @param {Player} player
   * @param {Slots} slots
   */
  constructor(player, slots) {
    this.#player = player;
    this.#slots = slots;
    player.on("step", () => (this.#stepped = performance.now()));
    player.on("load", (data) => data === this.#loaded || this.begin());
    for (const screen of [this.#wideScreen, this.#phone]) screen.addEventListener("change", () => this.#place());
    this.#place();
  }

  /** What passes floats in a corner, so the drawing keeps still. What stays, and all on a phone, gets a row, so it covers nothing. */
  #place() {
    const { status, notices } = this.#slots;
    const home = this.#wideScreen.matches ? status : this.#lasting || this.#phone.matches ? notices : find("#scene", HTMLElement);
    if (this.element.parentElement === home) return;
    const focused = document.activeElement === this.#button;
    home.append(this.element);
    if (focused) this.#button.focus({ preventScroll: true });
  }

  /** @type {(text: string, action?: string, run?: () => unknown) => void} */
  #sayAndKeep(text, action, run) {
    this.#say(text, action, run);
    this.#lasting = true;
    this.#place();
  }

  begin() {
    this.#round = 0;
    this.#abortWork();
    this.element.hidden = true;
    if (!this.#player.complete || !undecided(this.#player.data)) return;
    if (this.#slots.online) this.#run();
    else this.#sayAndKeep(`${counted(undecided(this.#player.data), "arc")} undecided`);
  }

  #abortWork() {
    this.#work.abort();
    return (this.#work = new AbortController()).signal;
  }

  /** @type {(text: string, action?: string, run?: () => unknown) => void} */
  #say(text, action = "", run) {
    if (!action && document.activeElement === this.#button) this.#player.stage.svg.focus({ preventScroll: true });
    this.#text.textContent = this.announcer.textContent = text;
    this.#button.textContent = action;
    this.#button.onclick = run ?? null;
    this.#button.hidden = !action;
    this.#bar.hidden = true;
    this.element.hidden = false;
  }

  async #run() {
    const [signal, seconds, { data }] = [this.#abortWork(), BUDGETS[this.#round], this.#player];
    const left = `${counted(undecided(data), "arc")} undecided`;
    const cancel = () => {
      this.#abortWork();
      this.#sayAndKeep(left, "Search", () => this.#run());
    };
    this.#say(`Searching: ${left}`, "Cancel", cancel);
    // The bar shows the budget being spent, as a cached search reports nothing until it ends.
    const started = (this.#started = performance.now());
    Object.assign(this.#bar, { hidden: false, max: seconds * 1000, value: 0 });
    const clock = setInterval(() => (this.#bar.value = performance.now() - started), TICK_MS);
    try {
      const found = await exactData(this.#slots, seconds, signal, ({ decided, total }) => {
        this.#text.textContent = `Searching: ${counted(total - decided, "arc")} undecided`;
      });
      // The features would build these during the load, and together they would freeze the page.
      await mapInSlices([traceIndexOf, graphsOf], (index) => index(found));
      await pause();
      signal.throwIfAborted();
      this.#round++;
      // On a busy server a longer search can get less far.
      if (undecided(found) > undecided(data)) this.#conclude();
      else this.#offer(found, signal);
    } catch (error) {
      if (signal.aborted) return;
      toast("error", `The exact search did not finish. ${messageOf(error)}`);
      if (this.#round && error instanceof ApiError && error.status === 422) this.#sayAndKeep(left);
      else this.#sayAndKeep(left, "Try again", () => this.#run());
    } finally {
      clearInterval(clock);
    }
  }

  /** Only the closing chapter changes, so elsewhere the answer waits for a pause. @type {(data: PlayerData, signal: AbortSignal) => void} */
  #offer(data, signal) {
    const player = this.#player;
    const take = () => {
      const { hovered } = player;
      this.#abortWork();
      player.load((this.#loaded = data));
      player.hover(hovered);
      this.#conclude();
    };
    const attempt = () => {
      if (signal.aborted) return;
      const busy = player.hold || player.settings.playing || performance.now() - this.#stepped < PAUSE_MS;
      if (isClosing(player) || !busy) take();
      else setTimeout(attempt, TICK_MS);
    };
    attempt();
    if (!signal.aborted) this.#say("The exact answer is ready", "Use it", take);
  }

  #conclude() {
    const [left, signal] = [undecided(this.#player.data), this.#abortWork()];
    const text = `${counted(left, "arc")} undecided`;
    if (!left) {
      this.#say("Every arc is decided");
      setTimeout(() => signal.aborted || (this.element.hidden = true), Math.min(LONGEST_DONE_MS, performance.now() - this.#started));
    } else if (this.#round < BUDGETS.length) {
      this.#sayAndKeep(text, `Search longer (${BUDGETS[this.#round]} s)`, () => this.#run());
    } else {
      this.#sayAndKeep(text);
      toast("info", "To search for longer still, run arcsieve solve with --exact-seconds.", 10);
    }
  }
}

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  const search = new Search(player, slots);
  slots.status.append(search.announcer);
  search.begin();
}
