// The page of `unshift explain`, in headless Chromium. UNSHIFT names the command, if it is not the debug build.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launch } from "./browser.js";

const TWICE = "(+ 1 (reset (* 2 (shift k (k (k 5))))))";

const unshift = process.env.UNSHIFT ?? fileURLToPath(new URL("../../target/debug/unshift", import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), "unshift-page-"));
const browser = await launch();
let pages = 0;
/** Errors of the page's script, and whatever it tried to load. */
const faults = [];

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  assert.deepEqual(faults.splice(0), []);
});
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

async function open(source, options = {}) {
  const file = join(scratch, `${pages++}.html`);
  execFileSync(unshift, ["explain", "-", "-o", file], { input: source });
  const page = await browser.newPage({ offline: true, ...options });
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => faults.push(message.text()));
  page.on("request", (request) => request.isNavigationRequest() || faults.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  return page;
}

const texts = (page, selector) => page.locator(selector).allTextContents();
const text = (page, selector) => page.locator(selector).textContent();

test("pointing at either side lights up the other, and shows the equation", async () => {
  const page = await open("(define (f x) (g (* x 7)))\n(define (g y) (shift k (k y)))\n(reset (f 1))");
  await page.locator("#source .link", { hasText: /^\(\* x 7\)$/ }).hover({ position: { x: 2, y: 6 } });
  assert.deepEqual(await texts(page, "#form .lit"), ["(* x 7)"]);
  assert.equal(await text(page, "#equation-name"), "Primitive");

  await page.locator("#form .link", { hasText: /^\(g \(\* x 7\)\)$/ }).hover({ position: { x: 2, y: 6 } });
  assert.deepEqual(await texts(page, "#source .lit"), ["(g (* x 7))"]);
  assert.match(await text(page, "#equation"), /^\[\(E1 E2\)\]/);

  await page.locator("#source .control", { hasText: "shift" }).hover();
  assert.match(await text(page, "#equation"), /^\[\(shift f E\)\]/);
  assert.notDeepEqual(await texts(page, "#form .lit"), []);
});

test("the keyboard does the same", async () => {
  const page = await open(TWICE);
  await page.focus("#source");
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press("ArrowDown");
  assert.deepEqual(await texts(page, "#source .lit"), ["(reset (* 2 (shift k (k (k 5)))))"]);
  assert.match(await text(page, "#equation"), /^\[\(reset E\)\]/);
});

test("each tab shows its form", async () => {
  const page = await open("(prompt (cons 1 (control k (k '()))))");
  const signs = {
    "Literal": /\(lambda \(mc1?\)/,
    "Optimised": /\S/,
    "Simulated": /\(shift /,
    "Rust": /\bfn /,
    "One-pass": /compose/,
  };
  for (const [name, sign] of Object.entries(signs)) {
    await page.getByRole("tab", { name }).click();
    assert.match(await text(page, "#form"), sign);
    assert.doesNotMatch(await text(page, "#form"), /\(control /);
  }
  await page.keyboard.press("ArrowRight");
  assert.equal(await text(page, "[aria-selected=true]"), "Literal");
  assert.match(await text(page, "#position"), /^step 0 /);
});

test("the stepper goes forward and back, by buttons and by keys", async () => {
  const page = await open(TWICE);
  const moves = [
    [() => page.click("#next"), 1],
    [() => page.keyboard.press("ArrowRight"), 2],
    [() => page.keyboard.press("Shift+ArrowRight"), 5],
    [() => page.click("#back"), 4],
    [() => page.keyboard.press("ArrowLeft"), 3],
    [() => page.keyboard.press("Home"), 0],
    [() => page.keyboard.press("ArrowLeft"), 0],
    [() => page.click("#last"), 9],
  ];
  for (const [move, step] of moves) {
    await move();
    assert.equal(await text(page, "#position"), `step ${step} of 9`);
  }
  assert.equal(await text(page, "#nest .focus"), "21");
});

test("the nest shows what is captured, which delimiter stays, and where it is put back", async () => {
  const pairs = [
    ["reset", "shift", "stays", 1],
    ["prompt", "control", "stays", 0],
    ["reset0", "shift0", "leaves", 1],
    ["prompt0", "control0", "leaves", 0],
  ];
  for (const [delimiter, operator, fate, brought] of pairs) {
    const page = await open(`(+ 1 (${delimiter} (* 2 (${operator} k (- (k 5))))))`);
    assert.deepEqual(await texts(page, `#nest .delimiter.${fate} > .captured .frame`), ["(* 2 [])"]);
    await page.click("#skip");
    assert.deepEqual(await texts(page, "#nest .resumed .focus"), ["(* 2 5)"]);
    assert.deepEqual(await texts(page, "#nest .frame:has(+ .resumed)"), ["(- [])"]);
    assert.equal(await page.locator("#nest .resumed > .brought").count(), brought);
    assert.equal(await page.locator("#nest .delimiter:not(.top):has(.resumed)").count(), fate === "stays" ? 1 : 0);
  }
});

test("going back takes back the output and the store", async () => {
  const page = await open('(define n 1) (set! n 2) (display "hello")');
  await page.keyboard.press("End");
  assert.deepEqual([await text(page, "#output"), await texts(page, "#store > *")], ["hello", ["n", "2"]]);
  await page.locator("#slider").fill("1");
  assert.deepEqual([await text(page, "#output"), await texts(page, "#store > *")], ["", ["n", "1"]]);
});

test("the user's text stays text", async () => {
  const markup = "</script><img src=x onerror=console.log(1)><!--<script>&amp;";
  const source = `;${markup}\n(define |${markup}| "${markup}")\n(display |${markup}|)\n(error |${markup}|)`;
  const page = await open(source);
  await page.keyboard.press("End");
  for (const tab of await page.getByRole("tab").all()) await tab.click();
  assert.deepEqual([await text(page, "#source"), await text(page, "#output")], [source, markup]);
  assert.deepEqual([await page.locator("img").count(), await page.locator("script").count()], [0, 2]);
});

test("it follows the system's light or dark, and the button changes that", async () => {
  const isDark = (page) =>
    page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]) < 128);
  for (const colorScheme of ["light", "dark"]) {
    const page = await open(TWICE, { colorScheme });
    assert.equal(await isDark(page), colorScheme === "dark");
    await page.click("#theme");
    assert.equal(await isDark(page), colorScheme !== "dark");
  }
});

test("a deep program and an empty one are shown, and a narrow window does not scroll sideways", async () => {
  for (const source of [`${"(+ 1 ".repeat(2000)}0${")".repeat(2000)}`, ""]) {
    const page = await open(source, { viewport: { width: 380, height: 700 } });
    await page.keyboard.press("End");
    assert.equal(await text(page, "#source"), source);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 380);
  }
});
