// Takes a picture of a page: node screenshot.js ADDRESS PICTURE [phone|laptop|projector] [light|dark]

import { SCREENS, launch } from "./browser.js";

const [address, path, screen = "laptop", colorScheme = "light"] = process.argv.slice(2);
const browser = await launch();
const page = await browser.newPage({ viewport: SCREENS[screen], colorScheme });
await page.goto(address);
await page.locator("#nest .focus").waitFor();
await page.locator("#form > *").first().waitFor();
await page.screenshot({ path });
await browser.close();
