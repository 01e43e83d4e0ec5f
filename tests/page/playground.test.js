// The playground in headless Chromium, from a file server. `playground/build` has to come first.

import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateRawSync } from "node:zlib";
import { SCREENS } from "./browser.js";
import { serve } from "./server.js";
import { TWICE, becomes, isInSight, sample, storeOf, text, texts, unshift, visit } from "./support.js";

const home = await serve();
const EDITOR = "#listing .cm-content";

const pack = (text) => deflateRawSync(text).toString("base64url");
const linkTo = (program, more = "") => `#v=1&program=${pack(program)}${more}`;
const sourceOf = async (page) => (await texts(page, "#listing .cm-line")).join("\n");

async function open(hash = "", options = {}) {
  const page = await visit(home + hash, home, options);
  await page.locator("#position", { hasText: "step" }).or(page.locator("#messages .error")).first().waitFor();
  return page;
}

async function replaceText(page, editor, text) {
  await page.focus(editor);
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}

/** The status, the output and the complaint. */
async function run(page) {
  await page.click("#run");
  await becomes(() => page.isDisabled("#stop"), true);
  return [await text(page, "#status"), await text(page, "#written"), await text(page, "#complaint")];
}

test("every sample of the menu runs to its output", async () => {
  const page = await open();
  const names = (await texts(page, "#samples option")).slice(1);
  assert.ok(names.length >= 15);
  for (const name of names) {
    await page.selectOption("#samples", name);
    assert.deepEqual(await run(page), ["ended", sample(`${name}.out`), ""], name);
  }
});

test("each tab has what the command gives", async () => {
  const program = "(define (f x) (shift k (k (k x))))\n(reset (+ 1 (f 2)))";
  const page = await open(linkTo(program));
  const compile = (...options) => ["compile", "--width", "76", ...options];
  const commands = {
    "Literal": compile("--literal"),
    "Selective": compile("--selective"),
    "Optimised": compile("-O"),
    "Simulated": compile("--to", "shift-reset"),
    "λ-calculus": compile("--to", "lambda", "--notation", "math"),
    "Bare λ": compile("--to", "lambda", "--notation", "math", "--bare", "--name-helpers"),
    "Types": ["show", "types"],
    "Effects": ["show", "effects"],
    "One-pass": compile(),
  };
  const words = (text) => text.replaceAll("<stdin>", "program.scm").split(/\s+/).join(" ");
  for (const [name, command] of Object.entries(commands)) {
    await page.getByRole("tab", { name }).click();
    await becomes(async () => words(await text(page, "#form")), words(unshift([...command, "-"], program)));
  }
  await page.getByRole("tab", { name: "Rust" }).click();
  await becomes(() => text(page, "#form"), /pub fn /);
});

test("the translation and the steps follow the typing, and a name may be free", async () => {
  const page = await open(linkTo(""));
  await page.focus(EDITOR);
  await page.keyboard.type("(f (g x))");
  await becomes(() => text(page, "#form"), /\(\(g x\) \(lambda \(v\) \(\(f v\) c\)\)\)/);
  await becomes(() => text(page, "#rule-note"), /stuck on the free name `g`/);
  assert.deepEqual(await texts(page, "#listing .cm-lintRange-info"), ["f", "g", "x"]);
});

test("the editor indents, and matches brackets outside strings", async () => {
  const page = await open(linkTo(""));
  await page.focus(EDITOR);
  await page.keyboard.type('(define (f x)\n(if (eqv? x #\\a)\n")"\n(shift k\nx)))');
  assert.equal(await sourceOf(page), '(define (f x)\n  (if (eqv? x #\\a)\n      ")"\n      (shift k\n        x)))');
  assert.deepEqual(await texts(page, "#listing .cm-line:first-child .cm-matchingBracket"), ["("]);
});

test("errors and warnings are at their places", async () => {
  const page = await open(linkTo('"😀"\n(list "😀" (let ((x)) 1))'));
  await becomes(async () => (await texts(page, "#listing .cm-lintRange-error")).join(""), /^\(+x\)+$/);
  assert.match(await text(page, "#messages .error"), /^2:1[67]: /);
  await replaceText(page, EDITOR, "(define (f x) x)\n(lambda () (f))");
  await becomes(async () => (await texts(page, "#listing .cm-lintRange-warning")).join(""), "(f)");
});

test("pointing in the editor lights the translation, and the stepper marks its redex there", async () => {
  const page = await open(linkTo(TWICE));
  await becomes(() => text(page, "#equation-name"), "shift");
  await page.locator("#listing .control", { hasText: "reset" }).hover();
  assert.equal(await text(page, "#equation-name"), "reset");
  assert.notDeepEqual(await texts(page, "#form .lit"), []);
  await page.click("#next");
  assert.deepEqual(await texts(page, "#listing .running"), ["(k 5)"]);
});

test("equations of one's own translate and run the program, and a mistake in them is at its place", async () => {
  const page = await open(linkTo("(list (again (begin (display 1) 2)))"));
  await page.click("#own-equations");
  await becomes(() => texts(page, "#messages button"), []);
  await replaceText(page, "#equations .cm-content", "(extends figure-1)\n[(again E)] = (λ (c) ([E] (λ (v) ([E] c))))");
  assert.deepEqual(await run(page), ["ended", "11\n(2)\n", ""]);
  await page.reload();
  await becomes(() => text(page, "#form"), /^;; Continuation-passing[^]*\(display 1\)/);
  await page.locator("#listing .parenthesis").nth(1).hover();
  assert.match(await text(page, "#equation"), /^\[\(again E\)\]/);

  await replaceText(page, "#equations .cm-content", "(extends figure-1)\n[(again E)] = (λ (c) ([E] nowhere))");
  await becomes(() => texts(page, "#equations .cm-lintRange-error"), ["nowhere"]);
});

test("the Store is that of the machine", async () => {
  const page = await open(linkTo("(define v (vector 1 2)) (vector-set! v 0 (- 7)) (write v)", "&step=99"));
  assert.equal((await storeOf(page)).v, `'${await text(page, "#output")}`);
});

test("a run gives a value, an error or a status, and has eval, a clock and no files", async () => {
  const page = await open();
  const runs = [
    ["(display 1) (* 4611686018427387904 4)", "ended", "1\n18446744073709551616\n", /^$/],
    ["(display 1)\n (car 5)", "exit status 70", "1", /program.scm:2:2: error: car: expected a pair, got 5/],
    ["(define (f x) (+ 1 (car x)))\n(list (f 5))", "exit status 70", "", /got 5\n {2}program.scm:2:7: /],
    ["(exit 3)", "exit status 3", "", /^$/],
    ["(list (eval '(+ 1 2) (interaction-environment)) (> (current-second) 1e9) (read))", "ended", "(3 #t #<eof>)\n", /^$/],
    ['(open-input-file "/etc/passwd")', "exit status 70", "", /open-input-file/],
    ["(dispaly 1)", "exit status 1", "", /did you mean `display`/],
    ["(define (count n) (if (= n 0) 0 (+ 1 (count (- n 1))))) (count 200000)", "ended", "200000\n", /^$/],
  ];
  for (const [program, status, written, complaint] of runs) {
    await replaceText(page, EDITOR, program);
    const ended = await run(page);
    assert.deepEqual(ended.slice(0, 2), [status, written], program);
    assert.match(ended[2], complaint);
  }
});

test("an endless program shows its output, leaves the page alive, and can be stopped", async () => {
  const page = await open();
  for (const [program, written] of [['(display "so far") (let loop () (loop))', /^so far$/], ["(do () (#f) (display 12))", /^…[12]+$/]]) {
    await replaceText(page, EDITOR, program);
    await page.keyboard.press("Control+Enter");
    await becomes(() => text(page, "#written"), written);
    await becomes(() => text(page, "#position"), /of 2000$/);
    await page.click("#stop");
    assert.equal(await text(page, "#status"), "stopped");
  }
  await replaceText(page, EDITOR, "(+ 1 2)");
  assert.deepEqual(await run(page), ["ended", "3\n", ""]);
});

test("an endless macro and deep nesting give a message, and the next program is translated", async () => {
  const page = await open();
  const programs = [
    ["(define-syntax m (syntax-rules () ((_ x) (m (x))))) (m 1)", /macro|deeply/],
    ["(define-macro (m) (let loop () (loop))) (m)", /macro|stopped/],
    [`${"(- ".repeat(9000)}1${")".repeat(9000)}`, /deeply/],
  ];
  for (const [program, message] of programs) {
    await replaceText(page, EDITOR, program);
    await becomes(async () => (await text(page, "#messages")) + (await texts(page, "#form.refusal")), message);
    await replaceText(page, EDITOR, "(display 12345)");
    await becomes(() => text(page, "#form"), /12345/);
  }
});

test("a link has the program, the tab and the step", async () => {
  const page = await open(linkTo("1"), { permissions: ["clipboard-read", "clipboard-write"] });
  await replaceText(page, EDITOR, `;λ😀\n${TWICE}`);
  await becomes(() => text(page, "#position"), "step 0 of 9");
  await page.getByRole("tab", { name: "Literal" }).click();
  await page.keyboard.press("ArrowRight");
  await page.click("#share");
  await becomes(() => text(page, "#share"), "Copied");
  const other = await open(new URL(await page.evaluate(() => navigator.clipboard.readText())).hash);
  const shown = [await sourceOf(other), await text(other, "[aria-selected=true]"), await text(other, "#position")];
  assert.deepEqual(shown, [`;λ😀\n${TWICE}`, "Literal", "step 1 of 9"]);
  assert.ok(await other.isHidden("#console"));
});

// This link is never to be changed: readers have stored ones like it.
test("a link of version 1 opens", async () => {
  const page = await open("#v=1&tab=literal&step=2&theme=dark&program=09BWMFTQKEotTi1R0NBSMFLQKM7ITCtRyFbQACNTTTAAAA");
  const shown = [await sourceOf(page), await text(page, "[aria-selected=true]"), await text(page, "#position")];
  assert.deepEqual([...shown, await page.getAttribute("html", "data-theme")], [TWICE, "Literal", "step 2 of 9", "dark"]);
});

test("a link that is damaged, too large or from a later release says so", async () => {
  const page = await open();
  const links = [[linkTo(TWICE).slice(0, -9), /damaged/], [linkTo(" ".repeat(5 << 20)), /more text/], ["#v=2&program=", /later release/]];
  for (const [link, notice] of links) {
    await page.evaluate((link) => (location.hash = link), link);
    await becomes(() => text(page, "#notice"), notice);
  }
});

test("the text of a link stays text", async () => {
  const markup = "</script><img src=x onerror=console.log(1)>";
  const program = `(display "${markup}")\n(error |${markup}|)`;
  const page = await open(linkTo(program, `&step=99&tab=${encodeURIComponent(markup)}&theme=${encodeURIComponent(markup)}`));
  await run(page);
  assert.deepEqual([await sourceOf(page), await text(page, "#output")], [program, markup]);
  assert.equal(await page.locator("img[src]").count(), 0);
});

test("a reload loses nothing, however soon it comes, and neither does a later visit", async () => {
  const page = await open(linkTo("; from a link\n"));
  await page.focus(EDITOR);
  await page.keyboard.press("Control+End");
  await page.keyboard.type("(display 'typed)");
  await page.reload();
  await becomes(() => sourceOf(page), "; from a link\n(display 'typed)");
  await page.goto("about:blank");
  await page.goto(home);
  await becomes(() => sourceOf(page), "; from a link\n(display 'typed)");
});

test("it fits a phone, a laptop and a projector", async () => {
  for (const viewport of Object.values(SCREENS)) {
    const page = await open(linkTo(sample("scheduler.scm"), "&step=162"), { viewport });
    assert.ok((await isInSight(page, "#nest .focus")) && (await isInSight(page, "#output")), `at ${viewport.width}`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
  }
});
