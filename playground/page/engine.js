// A worker, as the page uses it. It has one request at a time, and only the newest is worth an answer.

/** @import { Reply, Request } from "./protocol.js" */

/**
 * @typedef {object} Listener
 * @property {(answer: any) => void} onAnswer
 * @property {(message: string) => void} onFailure
 * @property {(text: string) => void} [onOutput]
 */

/** A request that a newer one waits for is given so many milliseconds more. Then its worker is replaced. */
const GRACE = 500;

export async function loadCompiler() {
  const response = await fetch("unshift.wasm");
  if (!response.ok) throw new Error(`unshift.wasm has the status ${response.status}`);
  // Not every file server gives the type that streaming needs.
  const canStream = response.headers.get("Content-Type") === "application/wasm";
  return canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

export class Engine {
  #module;
  #seconds;
  /** @type {Worker | null} */
  #worker = null;
  /** Who hears of the request at hand; nobody, once it is out of date. @type {Listener | null} */
  #listener = null;
  /** @type {[Request, Listener] | null} */
  #next = null;
  #isBusy = false;
  #timer = 0;

  /**
   * @param {WebAssembly.Module} module
   * @param {number} [seconds] the most that a request may take
   */
  constructor(module, seconds) {
    this.#module = module;
    this.#seconds = seconds;
  }

  /**
   * @param {Request} request
   * @param {Listener} listener
   */
  ask(request, listener) {
    this.cancel();
    this.#next = [request, listener];
    if (!this.#isBusy) this.#goOn();
  }

  /** Nothing more is heard of the requests so far. */
  cancel() {
    if (this.#listener) this.#setTimer(GRACE, () => this.stop());
    this.#listener = null;
    this.#next = null;
  }

  /** Ends the request at hand at once, and frees the worker's memory. */
  stop() {
    this.#worker?.terminate();
    this.#worker = null;
    this.#goOn();
  }

  #goOn() {
    clearTimeout(this.#timer);
    const [request, listener] = this.#next ?? [null, null];
    [this.#next, this.#listener, this.#isBusy] = [null, listener, request !== null];
    if (!request) return;
    this.#worker ??= this.#startWorker();
    this.#worker.postMessage({ module: this.#module, request });
    const seconds = this.#seconds;
    if (seconds) this.#setTimer(1000 * seconds, () => this.#fail(`The compiler was stopped after ${seconds} seconds.`));
  }

  #startWorker() {
    const worker = new Worker("worker.js", { type: "module" });
    worker.addEventListener("error", () => this.#fail("The compiler's worker could not be started."));
    worker.addEventListener("message", (/** @type {MessageEvent<Reply>} */ { data }) => {
      const listener = this.#listener;
      if (worker !== this.#worker) return;
      if ("output" in data) return listener?.onOutput?.(data.output);
      this.#goOn();
      if ("answer" in data) listener?.onAnswer(JSON.parse(data.answer));
      else listener?.onFailure(data.failure);
    });
    return worker;
  }

  /** @param {string} message */
  #fail(message) {
    const listener = this.#listener;
    this.stop();
    listener?.onFailure(message);
  }

  /**
   * @param {number} milliseconds
   * @param {() => void} action
   */
  #setTimer(milliseconds, action) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, milliseconds);
  }
}
