// Puts the site together in dist/: node bundle.js ENGINE.wasm

import { copyFileSync, existsSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const DRAFT = "dist.new";

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/** Each program, with the equations of the same name if it has some. */
function samples() {
  const programs = (/** @type {string} */ folder) =>
    readdirSync(`../samples/${folder}`).filter((file) => file.endsWith(".scm")).map((file) => folder + file.slice(0, -4)).sort();
  return [...programs(""), ...programs("equations/")].map((name) => {
    const equations = `../samples/${name}.equations`;
    return { name, program: read(`../samples/${name}.scm`), equations: existsSync(equations) ? read(equations) : null };
  });
}

/** The editor's licence asks that its notice go with every copy. @param {string[]} inputs */
function notices(inputs) {
  const packages = new Set(inputs.flatMap((input) => input.match(/^node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
  const others = [...packages].sort().map((folder) => `${folder.replace("node_modules/", "")}\n\n${read(`${folder}/LICENSE`)}`);
  return [`unshift\n\n${read("../LICENSE")}`, ...others].join("\n\n");
}

rmSync(DRAFT, { recursive: true, force: true });
const { metafile } = buildSync({
  entryPoints: ["page/main.js", "page/worker.js", "page/playground.css"],
  outdir: DRAFT,
  bundle: true,
  minify: true,
  metafile: true,
  format: "esm",
  charset: "utf8",
  define: {
    SAMPLES: JSON.stringify(samples()),
    WELCOME: JSON.stringify({ program: read("page/welcome.scm"), equations: read("page/welcome.equations") }),
  },
});
const views = read("../src/inspect/explain/page/views.html");
writeFileSync(`${DRAFT}/index.html`, read("page/index.html").replace("<!--VIEWS-->", () => views));
writeFileSync(`${DRAFT}/licences.txt`, notices(Object.keys(metafile.inputs)));
copyFileSync(process.argv[2], `${DRAFT}/unshift.wasm`);
rmSync("dist", { recursive: true, force: true });
renameSync(DRAFT, "dist");
console.log("wrote playground/dist");
