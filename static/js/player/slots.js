// The places on the player's page where features put their parts.
import { url } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { formOf } from "../lib/run-input.js";
import { icon } from "../lib/widgets.js";
import { enableWhenComplete, Panel } from "./panel.js";

/** @import { RunInput } from "../lib/run-input.js" */
/** @import { Boot } from "../lib/types.js" */
/** @import { IconName } from "../lib/widgets.js" */
/** @import { Player } from "./player.js" */

export class Slots {
  /** Features append a child each. The pane shows while one of its children is not hidden. */
  pane = find("#pane", HTMLElement);
  toolbar = find("#toolbar", HTMLElement);
  /** For the progress of long work, beside the title. */
  status = find("#status", HTMLElement);
  /** For notices, above the drawing. */
  notices = find("#notices", HTMLElement);
  /** Takes the narration's place while one of its children is not hidden. */
  prompt = find("#prompt", HTMLElement);
  #player;

  /**
   * @param {Player} player
   * @param {{boot: Boot, online: boolean, runInput: RunInput}} page
   */
  constructor(player, { boot, online, runInput }) {
    this.#player = player;
    this.boot = boot;
    /** False in the offline file, which has no server. */
    this.online = online;
    /** The graph and options that give this run. */
    this.runInput = runInput;
    this.panel = new Panel(player);
  }

  /** The route under which the server caches this run, if it is an example or a link as it was drawn. */
  get cachedRoute() {
    return this.runInput.options.redraw ? undefined : this.boot.data_url?.slice(url("").length);
  }

  /**
   * The form that asks the server for this run again.
   * @param {RunInput["options"]} [more]
   */
  form(more) {
    return formOf(this.runInput, more);
  }

  /**
   * Adds a toolbar button and its key. A narrow screen shows the icon alone.
   * @param {{icon: IconName, label: string, key: string, inOpening?: boolean, run: () => unknown}} tool
   *   Unless it works `inOpening`, it is disabled until the whole run has arrived.
   */
  tool({ icon: name, label, key, inOpening, run }) {
    const title = `${label} (${key.toUpperCase()})`;
    const attributes = { type: "button", class: "quiet", title, onclick: run };
    const button = h("button", attributes, icon(name), h("span", {}, label));
    if (!inOpening) enableWhenComplete(button, this.#player);
    this.toolbar.append(button);
    const press = () => void button.click();
    this.#player.keys.add({ keys: [key], label, group: "Tools", run: () => !button.hidden && press() });
    return button;
  }
}
