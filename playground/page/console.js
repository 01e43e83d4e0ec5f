// Run and Stop, and what the program writes.

import { element } from "../../src/inspect/explain/page/elements.js";
import { Engine } from "./engine.js";
import { MOST_OUTPUT } from "./protocol.js";

/** @import { Ended, Texts } from "./protocol.js" */

export class Console {
  #engine;
  #written = "";
  #isDue = false;

  /**
   * @param {WebAssembly.Module} module
   * @param {() => Texts} texts
   */
  constructor(module, texts) {
    this.#engine = new Engine(module);
    element("run").addEventListener("click", () => this.#run(texts()));
    element("stop").addEventListener("click", () => this.#end("stopped", ""));
    document.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) this.#run(texts());
    });
  }

  /** For another program. */
  close() {
    this.#end("", "");
    element("console").hidden = true;
  }

  /** @param {Texts} texts */
  #run(texts) {
    this.#written = "";
    this.#end("running", "");
    element("console").hidden = false;
    element("stop").toggleAttribute("disabled", false);
    this.#engine.ask({ task: "run", ...texts }, {
      onOutput: (text) => this.#write(text),
      onAnswer: (/** @type {Ended} */ { status, complaint }) => this.#end(status ? `exit status ${status}` : "ended", complaint),
      onFailure: (message) => this.#end("failed", message),
    });
  }

  /** @param {string} text */
  #write(text) {
    this.#written += text;
    if (this.#written.length > MOST_OUTPUT) this.#written = `…${this.#written.slice(-MOST_OUTPUT / 2)}`;
    // Laying out much text takes a while, and the page has to stay quick enough to be stopped.
    if (!this.#isDue) setTimeout(() => this.#draw(), this.#written.length > 2000 ? 200 : 20);
    this.#isDue = true;
  }

  #draw() {
    this.#isDue = false;
    element("written").textContent = this.#written;
    element("written").parentElement?.scrollTo(0, 1e9);
  }

  /**
   * @param {string} status
   * @param {string} complaint
   */
  #end(status, complaint) {
    this.#engine.stop();
    element("stop").toggleAttribute("disabled", true);
    element("status").textContent = status;
    element("complaint").textContent = complaint && /[^\n]$/.test(this.#written) ? `\n${complaint}` : complaint;
    this.#draw();
  }
}
