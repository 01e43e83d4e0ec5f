// The part of the address after `#`. It says what the reader is looking at, so that it can be passed on.

import { chosenTheme } from "./layout.js";

/** @typedef {{ step: number, tab: string, theme: string }} View */

/** Browsers refuse to change the address many times a second. */
const PAUSE = 120;

let waiting = 0;

/**
 * A bare number is a step too, as in `#12`.
 * @param {URLSearchParams} fields
 * @returns {View}
 */
export function viewOf(fields) {
  const [first] = fields.keys();
  const step = Number.parseInt(fields.get("step") ?? first, 10) || 0;
  return { step, tab: fields.get("tab") ?? "", theme: fields.get("theme") ?? "" };
}

/**
 * Such as `#12&tab=literal&theme=dark`.
 * @param {number} step
 * @param {string} tab empty for the first
 */
export function shortAddress(step, tab) {
  const fields = Object.entries({ tab, theme: chosenTheme() }).filter(([, value]) => value);
  return [`#${step}`, ...fields.map((field) => field.join("="))].join("&");
}

/** Changes the address, now or after a pause, and adds nothing to the history. @param {() => void} replace */
export function soon(replace) {
  if (!waiting) replace();
  clearTimeout(waiting);
  waiting = setTimeout(() => {
    waiting = 0;
    replace();
  }, PAUSE);
}

/** Calls `open` now, and whenever the reader edits the address. @param {(fields: URLSearchParams) => void} open */
export function followAddress(open) {
  const read = () => {
    clearTimeout(waiting);
    waiting = 0;
    open(new URLSearchParams(location.hash.slice(1)));
  };
  addEventListener("hashchange", read);
  read();
}
