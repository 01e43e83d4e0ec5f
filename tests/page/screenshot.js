// Takes a picture of a page: node screenshot.js PAGE PICTURE [light|dark]. PAGE may end in #STEP.

import { pathToFileURL } from "node:url";
import { launch } from "./browser.js";

const [address, path, colorScheme = "light"] = process.argv.slice(2);
const [file, step = "0"] = address.split("#");
const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1280, height: 960 }, colorScheme, offline: true });
await page.goto(`${pathToFileURL(file)}#${step}`);
await page.screenshot({ path, fullPage: true });
await browser.close();
