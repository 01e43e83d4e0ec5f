// The playground's download, and the time from a keystroke to the new translation of each sample:
// node measure.js [TAB]. It wants an optimised build and a quiet machine.

import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { launch } from "./browser.js";
import { DIST, serve } from "./server.js";

const KEYSTROKES = 9;

const bytes = readdirSync(DIST).reduce((sum, file) => sum + gzipSync(readFileSync(new URL(file, DIST))).length, 0);
console.log(`download: ${(bytes / 1e6).toFixed(2)} MB with gzip`);

const browser = await launch();
const page = await browser.newPage();
await page.goto(await serve());
await page.getByRole("tab", { name: process.argv[2] ?? "One-pass" }).click();

/** In the page: from the next key to the frame after the one in which the translation changes. */
function startWatch() {
  window.elapsed = new Promise((resolve) => {
    addEventListener("keydown", ({ timeStamp }) => {
      const watcher = new MutationObserver(() => {
        watcher.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      });
      watcher.observe(document.getElementById("form"), { childList: true });
    }, { once: true, capture: true });
  });
}

for (const name of (await page.locator("#samples option").allTextContents()).slice(1)) {
  await page.selectOption("#samples", name);
  await page.focus("#listing .cm-content");
  await page.keyboard.press("Control+End");
  const times = [];
  while (times.length < KEYSTROKES) {
    await page.waitForTimeout(150);
    await page.evaluate(startWatch);
    await page.keyboard.press("1");
    times.push(Math.round(await page.evaluate(() => window.elapsed)));
  }
  times.sort((one, other) => one - other);
  console.log(`${name}: median ${times[KEYSTROKES >> 1]} ms, longest ${times.at(-1)} ms`);
}
await browser.close();
