// Headless Chromium, for the tests and the pictures. CHROMIUM names it, if it is not `chromium` on the PATH.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export function launch() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error("chromium is not installed");
  return chromium.launch({ executablePath, args: ["--disable-quic"] });
}

export const SCREENS = {
  phone: { width: 390, height: 720 },
  laptop: { width: 1280, height: 720 },
  projector: { width: 1920, height: 1080 },
};
