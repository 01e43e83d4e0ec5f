// Starts the playground.

import { followAddress, soon } from "../../src/inspect/explain/page/address.js";
import { element } from "../../src/inspect/explain/page/elements.js";
import { chooseTheme, chosenTheme, revealStepper, startLayout } from "../../src/inspect/explain/page/layout.js";
import { Console } from "./console.js";
import { draftAt, saveDraft } from "./draft.js";
import { loadCompiler } from "./engine.js";
import { readLink, writeLink } from "./link.js";
import { Workbench } from "./workbench.js";

/* global SAMPLES, WELCOME */
/** @import { Shared } from "./link.js" */

/** @param {string} message empty for none */
function notify(message) {
  element("notice").textContent = message;
  element("notice").hidden = !message;
}

/** @param {string} id */
function template(id) {
  return /** @type {HTMLTemplateElement} */ (element(id)).content;
}

element("source-card").querySelector("h2")?.after(template("source-buttons"));
element("source-card").append(template("under-source"));
element("source-card").after(template("second-editor"));
element("form").textContent = "Loading the compiler…";

const module = await loadCompiler().catch((error) => {
  notify(`The compiler could not be loaded (${error.message}). The playground has to come from a file server.`);
  throw error;
});
const workbench = new Workbench(module, remember);
const output = new Console(module, () => workbench.texts);

/** Counts the changes, so that a link which took a while to read or write is dropped if it is out of date. */
let changes = 0;

/** @returns {Shared} */
function shown() {
  return { ...workbench.texts, tab: workbench.tab, step: workbench.step, theme: chosenTheme() };
}

function keepDraft() {
  saveDraft({ ...shown(), address: location.hash, setAside: workbench.equations.text });
}

async function updateAddress() {
  const [before, address] = [changes, location.hash];
  const link = await writeLink(shown());
  if (before !== changes || address !== location.hash) return;
  history.replaceState(null, "", link);
  keepDraft();
}

function remember() {
  changes++;
  notify("");
  keepDraft();
  soon(updateAddress);
}

/** @param {URLSearchParams} fields */
async function openAddress(fields) {
  const before = ++changes;
  const first = { program: WELCOME.program, equations: null, tab: "", step: 0, theme: "" };
  const draft = draftAt(location.hash);
  notify("");
  const opened = draft ?? (fields.size === 0 ? first : await readLink(fields).catch((error) => {
    notify(error.message);
    return draftAt("") ?? first;
  }));
  if (before !== changes) return;
  if (draft?.setAside) workbench.equations.load(draft.setAside);
  chooseTheme(opened.theme);
  output.close();
  workbench.open(opened);
  if (opened.step > 0 && !draft) revealStepper();
}

function startMenu() {
  const menu = /** @type {HTMLSelectElement} */ (element("samples"));
  menu.append(...SAMPLES.map(({ name }) => new Option(name)));
  menu.addEventListener("change", () => {
    const sample = SAMPLES.find(({ name }) => name === menu.value);
    if (!sample) return;
    output.close();
    workbench.open({ ...sample, tab: workbench.tab, step: 0 });
    remember();
  });
  element("listing").addEventListener("input", () => (menu.value = ""));
}

element("own-equations").addEventListener("click", () => {
  workbench.open({ ...shown(), equations: shown().equations === null ? workbench.equations.text || WELCOME.equations : null });
  remember();
});

element("share").addEventListener("click", async () => {
  await updateAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    element("share").textContent = "Copied";
    setTimeout(() => (element("share").textContent = "Copy link"), 1500);
  } catch {
    notify("The browser does not let this page copy. The link is in the address bar.");
  }
});

startLayout(remember);
startMenu();
await workbench.start().catch(notify);
followAddress(openAddress);
