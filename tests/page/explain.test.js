// The page of `unshift explain`, in headless Chromium.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { SCREENS } from "./browser.js";
import { TWICE, becomes, isInSight, sample, storeOf, text, texts, unshift, visit } from "./support.js";

const scratch = mkdtempSync(join(tmpdir(), "unshift-page-"));
after(() => rmSync(scratch, { recursive: true }));
let pages = 0;

function open(source, { hash = "", ...options } = {}) {
  const file = join(scratch, `${pages++}.html`);
  unshift(["explain", "-", "-o", file], source);
  const address = pathToFileURL(file).href;
  return visit(address + hash, address, { offline: true, ...options });
}

/** Moves the pointer to the opening parenthesis of the innermost expression that begins so. */
function pointAt(page, pane, start) {
  return page.locator(`${pane} .link`, { hasText: start }).last().locator(".parenthesis").first().hover();
}

const hashOf = (page) => page.evaluate(() => location.hash);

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

test("a conditional, a let and a capture are linked with what they became", async () => {
  const page = await open(`(define (f xs)
    (if (null? xs) 0 (let ((y (f (cdr xs)))) (unless y (f y) (f y)) (if y (shift k (k (k y))) 1))))`);
  const forms = [
    [/^\(if \(null/, /^\((if|cond)\s+\(+null\? xs/, "Conditional"],
    [/^\(let /, /^\(lambda \(y\)/, "Binding"],
    [/^\(unless /, /^\((if|cond)\s+\(+not y/, "Conditional"],
    [/^\(if y/, /^\(if y/, "Conditional"],
    [/^\(shift /, /^\(let\*? \(\(k /, "shift"],
  ];
  for (const [source, form, equation] of forms) {
    await pointAt(page, "#source", source);
    assert.match((await texts(page, "#form .lit"))[0], form);
    assert.equal(await text(page, "#equation-name"), equation);
    await page.locator("#source .keyword").first().hover();
    await pointAt(page, "#form", form);
    assert.match(await text(page, "#source .lit"), source);
  }
});

test("the Rust is linked with the source", async () => {
  const page = await open("(define (f x) (if (pair? x) (vector-ref (f (cdr x)) 7) x)) (write (f (read)))");
  await page.getByRole("tab", { name: "Rust" }).click();
  await pointAt(page, "#source", /^\(vector-ref/);
  assert.match((await texts(page, "#form .lit")).at(-1), /^let .*vector_ref\(.*fixnum\(7\)/);
  await page.locator("#form .link", { hasText: /^let .*cdr\(/ }).last().hover();
  assert.equal(await text(page, "#source .lit"), "(cdr x)");
});

test("the arrows go on from the expression that is lit", async () => {
  const page = await open(TWICE);
  assert.deepEqual(await texts(page, "#source .lit"), ["(reset (* 2 (shift k (k (k 5)))))"]);
  await page.focus("#source");
  await page.keyboard.press("ArrowDown");
  assert.deepEqual(await texts(page, "#source .lit"), ["(* 2 (shift k (k (k 5))))"]);
  await page.keyboard.press("ArrowUp");
  assert.match(await text(page, "#equation"), /^\[\(reset E\)\]/);
});

test("a click pins the selection, until Escape or another click", async () => {
  const page = await open(TWICE);
  const [shift, reset] = ["shift", "reset"].map((hasText) => page.locator("#source .control", { hasText }));
  for (const release of [() => page.keyboard.press("Escape"), () => shift.click(), () => page.click("#unpin")]) {
    await shift.click();
    await reset.hover();
    await page.keyboard.press("ArrowRight");
    assert.equal(await text(page, "#equation-name"), "shift");
    await release();
    await reset.hover({ position: { x: 3, y: 3 } });
    assert.equal(await text(page, "#equation-name"), "reset");
  }
});

test("an operator that has another's equation says why", async () => {
  const page = await open("(reset (shift k 1))\n(guard (e (#t 0)) (raise 1))");
  await pointAt(page, "#source", /^\(shift /);
  assert.match(await text(page, "#equation-note"), /do not cover the guard on line 2.* shift is shift-at with the default tag/);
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
});

test("the arrows step after a click on a tab, and change tabs for one who came by the keyboard", async () => {
  const page = await open(TWICE);
  const state = async () => [await text(page, "[aria-selected=true]"), await text(page, "#position")];
  await page.getByRole("tab", { name: "Literal" }).click();
  await page.keyboard.press("ArrowRight");
  assert.deepEqual(await state(), ["Literal", "step 1 of 9"]);
  await page.focus("[aria-selected=true]");
  await page.keyboard.press("ArrowLeft");
  assert.deepEqual(await state(), ["One-pass", "step 1 of 9"]);
});

test("the stepper goes forward and back, by buttons and by keys", async () => {
  const page = await open(TWICE);
  const moves = [
    [() => page.click("#next"), 1],
    [() => page.keyboard.press("ArrowRight"), 2],
    [() => page.keyboard.press("Shift+ArrowRight"), 4],
    [() => page.click("#back"), 3],
    [() => page.keyboard.press("ArrowLeft"), 2],
    [() => page.click("#rewind"), 1],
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
    assert.deepEqual([await text(page, "#rule"), await text(page, "#nest .focus")], ["βctx", "(k₁ 5)"]);
    await page.click("#next");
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

test("the Store has what the machine has, whenever the program looks", async () => {
  const page = await open(`
    (define (counter) (let ((n 0)) (lambda () (set! n (+ n 1)) n)))
    (define a (counter)) (define b (counter))
    (define v (vector 1 2)) (define p (list v 3)) (define s (make-string 2 #\\a))
    (define (look first second) (write (list v p s first second)))
    (look (a) (begin (b) (b)))
    (vector-set! v 0 'x) (look (a) (b))
    (set-car! (cdr p) 4) (string-set! s 1 #\\b) (look (a) (b))`);
  let [seen, looks] = ["", 0];
  while ((await page.getAttribute("#next", "aria-disabled")) === "false") {
    await page.keyboard.press("ArrowRight");
    const written = (await text(page, "#output")).slice(seen.length);
    if (!written) continue;
    const store = await storeOf(page);
    assert.equal(`(${["v", "p", "s", "n", "n#2"].map((name) => store[name].replace(/^'/, "")).join(" ")})`, written);
    [seen, looks] = [seen + written, looks + 1];
  }
  assert.equal(looks, 3);
});

test("loops that share a name have a row each, and the term says which it calls", async () => {
  const page = await open("(let loop ((i 0)) (when (< i 1) (let loop ((j 7)) j) (loop 1)))", { hash: "#99" });
  const store = await storeOf(page);
  assert.match(store.loop, /^\(lambda \(i\)/);
  assert.equal(store["loop#2"], "(lambda (j) j)");
  while (!(await text(page, "#nest .focus")).endsWith(" 7)")) await page.keyboard.press("ArrowLeft");
  assert.equal(await text(page, "#nest .focus"), "(loop#2 7)");
});

test("the redex and the newest output are in sight on every screen", async () => {
  const page = await open(sample("scheduler.scm"), { hash: "#162", viewport: SCREENS.phone });
  for (const viewport of Object.values(SCREENS)) {
    await page.setViewportSize(viewport);
    for (const step of [162, 300, 2000]) {
      await page.evaluate((step) => (location.hash = step), step);
      await page.reload();
      assert.ok(await isInSight(page, "#nest .focus"), `the redex of step ${step} at ${viewport.width}`);
      assert.ok(await isInSight(page, "#output"), `the output of step ${step} at ${viewport.width}`);
    }
  }
  assert.equal(await text(page, "#output"), sample("scheduler.out"));
  assert.ok((await page.locator("#source").evaluate((code) => parseFloat(getComputedStyle(code).fontSize))) >= 18);
});

test("the address has the step, the tab and the theme, and an edit of it is followed", async () => {
  const page = await open(TWICE);
  await page.click("#next");
  await becomes(() => hashOf(page), "#1");
  await page.click("#theme");
  await page.getByRole("tab", { name: "Literal" }).click();
  await becomes(() => hashOf(page), "#1&tab=literal&theme=dark");
  await page.reload();
  assert.deepEqual([await text(page, "[aria-selected=true]"), await page.getAttribute("html", "data-theme")], ["Literal", "dark"]);
  await page.evaluate(() => (location.hash = "#7"));
  await becomes(() => text(page, "#position"), "step 7 of 9");
});

test("a capture under many frames has its delimiter, and every captured frame is in the amber box", async () => {
  const page = await open("(define (dive n) (if (= n 0) (shift k 0) (+ 1 (dive (- n 1))))) (- (reset (dive 50)))");
  await page.click("#skip");
  assert.deepEqual(await texts(page, "#nest .top > .frame"), ["(- [])"]);
  const amber = "#nest .delimiter.stays:not(.top) > .captured";
  const leftOut = Number((await text(page, `${amber} > .gap`)).match(/\d+/)[0]);
  assert.equal(leftOut + (await page.locator(`${amber} > .frame`).count()), 50);
  assert.ok(await isInSight(page, "#nest .delimiter.stays > .label"));
});

test("the call that fails is marked, beside its line number", async () => {
  for (const call of ['(error "no" (- 1))', "(raise 'no)", "(map (lambda (n) (- n)) '(1 . 2))"]) {
    const page = await open(`(display (+ 1 2))\n(list ${call})\n`, { hash: "#999" });
    assert.deepEqual([await texts(page, "#source .failed"), await texts(page, "#source .lit")], [[call], [call]]);
    assert.equal(await text(page, ".line-numbers"), "1\n2");
  }
});

test("a card can be enlarged, and the line between two moved", async () => {
  const page = await open(TWICE);
  const width = async () => (await page.locator("#source-card").boundingBox()).width;
  const before = await width();
  await page.locator("#between-columns").dragTo(page.locator("#form"));
  assert.ok((await width()) > before + 200);
  await page.getByRole("button", { name: "Enlarge the source" }).click();
  assert.ok((await width()) > 1200);
});

test("the drawing is saved as plain SVG, and on paper nothing is cut off", async () => {
  const page = await open(`${'(define |<&| "\\a")\n'.repeat(60)}(reset (list |<&| (shift k 1)))`);
  await page.click("#skip");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
  const svg = readFileSync(await download.path(), "utf8");
  const words = await page.evaluate((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.textContent, svg);
  assert.equal(words.replaceAll(" ", ""), (await text(page, "#nest")).replaceAll(" ", ""));
  assert.ok(svg.match(/<rect /g).length >= 4 && !svg.includes("foreignObject"));

  await page.emulateMedia({ media: "print" });
  assert.ok(await page.locator("#listing").evaluate((pane) => pane.scrollHeight <= pane.clientHeight));
  assert.ok(await page.locator("#next").isHidden());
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
