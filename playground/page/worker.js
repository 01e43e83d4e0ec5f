// Runs the compiler, away from the page. `engine/src/lib.rs` is the other side of its imports.

import { MOST_OUTPUT } from "./protocol.js";

/** @import { Reply, Request } from "./protocol.js" */

/** So many writes are sent at once. After those they are gathered, or a loop would flood the page. */
const BURST = 2000;
const MILLISECONDS_PER_SENDING = 10;

/** @type {WebAssembly.Instance | null} */
let instance = null;

/** @param {Reply} reply */
const send = (reply) => postMessage(reply);

class Output {
  #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  #waiting = "";
  #allowance = BURST;
  #counted = performance.now();

  /** @param {Uint8Array} bytes */
  write(bytes) {
    this.#waiting += this.#decoder.decode(bytes, { stream: true });
    if (this.#waiting.length > 4 * MOST_OUTPUT) this.#waiting = this.#waiting.slice(-2 * MOST_OUTPUT);
    const now = performance.now();
    this.#allowance = Math.min(BURST, this.#allowance + (now - this.#counted) / MILLISECONDS_PER_SENDING);
    this.#counted = now;
    if (this.#allowance >= 1) this.flush();
  }

  flush() {
    if (this.#waiting) send({ output: this.#waiting });
    this.#allowance -= 1;
    this.#waiting = "";
  }
}

/** The request at hand, and what has come of it. */
let job = { request: new Uint8Array(), output: new Output(), answer: "", panic: "" };

/**
 * @param {number} start
 * @param {number} length
 */
function bytesAt(start, length) {
  const memory = /** @type {WebAssembly.Memory} */ (instance?.exports.memory);
  // An address comes as a signed number.
  return new Uint8Array(memory.buffer, start >>> 0, length >>> 0);
}

/** @type {Record<string, (start: number, length: number) => unknown>} */
const IMPORTS = {
  fill_request: (start, length) => bytesAt(start, length).set(job.request),
  take_answer: (start, length) => (job.answer = new TextDecoder().decode(bytesAt(start, length))),
  take_output: (start, length) => job.output.write(bytesAt(start, length)),
  take_panic: (start, length) => (job.panic = new TextDecoder().decode(bytesAt(start, length))),
  milliseconds: () => performance.timeOrigin + performance.now(),
};

/** Browsers differ in what they throw when a stack overflows. @param {unknown} error */
function explain(error) {
  if (job.panic) return `The compiler has a fault, which is worth reporting: ${job.panic}`;
  if (/stack|recursion|out of bounds/i.test(String(error))) {
    return "This program is nested too deeply for the browser's stack. The unshift command can take it.";
  }
  return `The compiler has run out of memory, or has failed (${error}).`;
}

addEventListener("message", async (/** @type {MessageEvent<{ module: WebAssembly.Module, request: Request }>} */ { data }) => {
  job = { request: new TextEncoder().encode(JSON.stringify(data.request)), output: new Output(), answer: "", panic: "" };
  /** @type {Reply} */
  let reply;
  try {
    instance ??= await WebAssembly.instantiate(data.module, { worker: IMPORTS });
    /** @type {(length: number) => void} */ (instance.exports.answer_request)(job.request.length);
    reply = { answer: job.answer };
  } catch (error) {
    // Its memory was left in the middle of a change.
    instance = null;
    reply = { failure: explain(error) };
  }
  job.output.flush();
  send(reply);
});
