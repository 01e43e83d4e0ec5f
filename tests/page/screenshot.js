// Takes a picture: node screenshot.js PAGE PICTURE [phone|laptop|projector] [light|dark]
// PAGE is a page of `explain` or the word `playground`, and may end in the part of an address from `#` on.

import { pathToFileURL } from "node:url";
import { SCREENS, launch } from "./browser.js";
import { serve } from "./server.js";

const [address, path, screen = "laptop", colorScheme = "light"] = process.argv.slice(2);
const [file, hash = ""] = address.split("#");
const browser = await launch();
const page = await browser.newPage({ viewport: SCREENS[screen], colorScheme });
await page.goto(`${file === "playground" ? await serve() : pathToFileURL(file)}#${hash}`);
await page.locator("#nest .focus").waitFor();
await page.locator("#form:not(:empty)").waitFor();
if (file === "playground" && !hash) {
  await page.click("#run");
  await page.locator("#status", { hasText: "ended" }).waitFor();
  await page.click("#skip");
}
await page.screenshot({ path });
await browser.close();
