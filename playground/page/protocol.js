// What passes between the page and a worker. `src/api/views/playground.rs` answers the requests.

/** @import { Form, Linked } from "../../src/inspect/explain/page/data.js" */

/**
 * What the reader has typed. `equations` is null while the compiler's own are in force.
 * @typedef {{ program: string, equations: string | null }} Texts
 *
 * @typedef {{ task: "tabs" } | Texts & ({ task: "translate", tab: string } | { task: "step" | "run" })} Request
 *
 * As `--message-format json` has it. A free name has the severity `info`.
 * @typedef {object} Message
 * @property {"error" | "warning" | "info"} severity
 * @property {string} message
 * @property {string[]} notes
 * @property {string | null} file `program.scm` or `own.equations`, if the message has a place
 * @property {number} line
 * @property {number} column
 * @property {number} end_line
 * @property {number} end_column
 *
 * A program that is rejected has only messages.
 * @typedef {{ messages: Message[], linked?: Linked, form?: Form }} Translated
 *
 * How a run ended: its exit status, and what `unshift run` would say on standard error.
 * @typedef {{ status: number, complaint: string }} Ended
 *
 * A worker sends any output, and then an answer in JSON or a failure.
 * @typedef {{ output: string } | { answer: string } | { failure: string }} Reply
 */

/** Of what a program writes, so many characters at the end are kept. */
export const MOST_OUTPUT = 100_000;
