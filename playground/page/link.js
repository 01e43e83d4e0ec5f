// The format of a link, which docs/playground.md describes. Every later release must read version 1.

import { viewOf } from "../../src/inspect/explain/page/address.js";

/** @import { View } from "../../src/inspect/explain/page/address.js" */
/** @import { Texts } from "./protocol.js" */

/** @typedef {Texts & View} Shared */

const VERSION = "1";

/** A short link can unpack to any size, so one is refused beyond so many bytes. */
const LARGEST = 4 << 20;

/** @param {string} text */
async function pack(text) {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {string} packed */
async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw")).getReader();
  const parts = [];
  for (let size = 0, part; !(part = await reader.read()).done; parts.push(part.value)) {
    if ((size += part.value.length) > LARGEST) throw new RangeError("This link holds more text than the playground takes.");
  }
  return new Blob(parts).text();
}

/** The part of the address from `#` on. @param {Shared} shared */
export async function writeLink({ program, equations, tab, step, theme }) {
  const fields = new URLSearchParams({ v: VERSION, tab, step: String(step) });
  if (theme) fields.set("theme", theme);
  fields.set("program", await pack(program));
  if (equations !== null) fields.set("equations", await pack(equations));
  return `#${fields}`;
}

/**
 * Throws a message for the reader, if the link cannot be opened.
 * @param {URLSearchParams} fields
 * @returns {Promise<Shared>}
 */
export async function readLink(fields) {
  const [program, equations] = [fields.get("program"), fields.get("equations")];
  if (fields.has("v") && fields.get("v") !== VERSION) throw new Error("This link was made by a later release of unshift.");
  try {
    if (program === null || !fields.has("v")) throw new SyntaxError();
    return { ...viewOf(fields), program: await unpack(program), equations: equations === null ? null : await unpack(equations) };
  } catch (error) {
    throw error instanceof RangeError ? error : new Error("This link is damaged. Perhaps only a part of it was copied.");
  }
}
