// What the reader has typed, kept in the browser. The address follows after a pause, so it can be behind.

/** @import { Shared } from "./link.js" */

/**
 * `address` is what the address was at the time. `setAside` is the text of equations that are not in force.
 * @typedef {Shared & { address: string, setAside: string | null }} Draft
 */

const KEY = "unshift-playground-1";

/** @param {Draft} draft */
export function saveDraft(draft) {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify(draft));
  } catch {
    // The browser stores nothing for this site, or no more. The address still has the program.
  }
}

/**
 * After a reload, this tab's own. At an address with no link, that of the last visit.
 * @param {string} address
 * @returns {Draft | null}
 */
export function draftAt(address) {
  try {
    const [own, last] = [sessionStorage, localStorage].map((storage) => JSON.parse(storage.getItem(KEY) ?? "null"));
    return own?.address === address ? own : address === "" ? (own ?? last) : null;
  } catch {
    return null;
  }
}
