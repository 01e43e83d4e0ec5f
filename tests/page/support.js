// What the tests of both pages share. UNSHIFT names the command, if it is not the debug build.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, afterEach } from "node:test";
import { fileURLToPath } from "node:url";
import { launch } from "./browser.js";

export const TWICE = "(+ 1 (reset (* 2 (shift k (k (k 5))))))";

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const sample = (name) => readFileSync(inProject(`samples/${name}`), "utf8");

export function unshift(options, input) {
  const command = process.env.UNSHIFT ?? inProject("target/debug/unshift");
  return execFileSync(command, options, { input, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
}

const browser = await launch();
/** Errors of a page's script, and whatever it tried to load that it may not. */
const faults = [];

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  assert.deepEqual(faults.splice(0), []);
});
after(() => browser.close());

/** A page that may load only what begins with `home`. */
export async function visit(address, home, options) {
  const page = await browser.newPage(options);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => faults.push(message.text()));
  page.context().on("request", (request) => request.url().startsWith(home) || faults.push(request.url()));
  await page.goto(address);
  return page;
}

export const texts = (page, selector) => page.locator(selector).allTextContents();
export const text = (page, selector) => page.locator(selector).textContent();

/** Waits until what `read` gives is `expected`, or matches it. */
export async function becomes(read, expected) {
  const check = expected instanceof RegExp ? assert.match : assert.deepEqual;
  for (let tries = 600; ; tries--) {
    try {
      return check(await read(), expected);
    } catch (difference) {
      if (tries === 0) throw difference;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

/** Whether the end of an element is on the screen, with nothing over it. */
export function isInSight(page, selector) {
  return page.locator(selector).evaluate((part) => {
    const range = new Range();
    range.selectNodeContents(part);
    const last = Array.from(range.getClientRects()).findLast((box) => box.width > 0);
    return part.contains(document.elementFromPoint(last.right - 2, last.top + last.height / 2));
  });
}

/** The rows of the stepper's Store. */
export async function storeOf(page) {
  const [names, values] = [await texts(page, "#store dt"), await texts(page, "#store dd")];
  return Object.fromEntries(names.map((name, index) => [name, values[index]]));
}
