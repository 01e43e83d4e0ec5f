// Serves playground/dist on this machine, under a path of its own, as GitHub Pages would.

import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, extname } from "node:path";

export const DIST = new URL("../../playground/dist/", import.meta.url);

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };

export async function serve() {
  if (!existsSync(DIST)) throw new Error("there is no playground/dist; run playground/build");
  const server = createServer(({ url }, response) => {
    const file = new URL(url.endsWith("/") ? "index.html" : basename(url), DIST);
    if (!url.startsWith("/unshift/") || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": TYPES[extname(file.pathname)] ?? "text/plain" }).end(readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}/unshift/`;
}
