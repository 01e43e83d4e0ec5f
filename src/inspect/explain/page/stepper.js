// Steps through the evaluation, and draws each state as a nest of delimited contexts.

/* global page, element, create, drawCode, reveal, markRunning */
/* exported startStepper */

/** The classes of the marks in `page.texts`, in the order of `Mark` in the machines. */
const MARKS = ["redex", "captured", "hole", "continuation"];

/** @type {Record<string, string>} */
const BADGES = {
  stays: "this delimiter stays",
  leaves: "this delimiter is removed",
  brought: "brought by the continuation",
  captured: "captured",
  resumed: "put back",
};

const slider = /** @type {HTMLInputElement} */ (element("slider"));
const lastStep = page.steps.length - 1;
let position = 0;

/**
 * @param {HTMLElement} target
 * @param {number} text
 */
function drawTerm(target, text) {
  return drawCode(target, page.texts[text], (mark) => create("span", MARKS[mark]));
}

/** @param {Step} step */
function drawNest(step) {
  const nest = element("nest");
  nest.replaceChildren();
  let parent = nest;
  for (const [kind, text, fate] of step.nest) {
    if (kind === "frame") {
      parent.append(drawTerm(create("div", "frame"), text));
      continue;
    }
    const isRun = kind === "captured" || kind === "resumed";
    const label = create("div", "label");
    const name = drawTerm(create("span", ""), text);
    label.append(name, create("span", "badge", BADGES[fate ?? kind] ?? ""));
    parent = parent.appendChild(create("div", `${isRun ? "run" : "delimiter"} ${kind} ${fate ?? ""}`));
    parent.append(label);
  }
  reveal(nest, parent.appendChild(drawTerm(create("div", "focus"), step.focus)));
}

/**
 * Lists the latest text for each name.
 * @param {"store" | "continuations"} part
 * @param {Step[]} taken
 * @param {string} className of the names
 */
function drawTable(part, taken, className) {
  const table = element(part);
  table.replaceChildren();
  for (const [name, text] of new Map(taken.flatMap((step) => step[part]))) {
    table.append(create("dt", className, name), drawTerm(create("dd", ""), text));
  }
}

/** @param {number} wanted */
function goTo(wanted) {
  position = Math.max(0, Math.min(lastStep, wanted));
  const step = page.steps[position];
  const taken = page.steps.slice(0, position);

  slider.value = String(position);
  element("position").textContent = `step ${position} of ${lastStep}`;
  for (const id of ["first", "back"]) element(id).ariaDisabled = String(position === 0);
  for (const id of ["next", "skip", "last"]) element(id).ariaDisabled = String(position === lastStep);
  element("rule").textContent = step.rule;
  element("rule-note").textContent = step.note;

  drawNest(step);
  drawTerm(element("term"), step.term);
  drawTable("continuations", [...taken].reverse(), "continuation");
  drawTable("store", taken, "");
  element("output").textContent = taken.map((earlier) => earlier.output).join("");
  for (const section of element("stepper").querySelectorAll("section")) {
    section.hidden = !section.lastElementChild?.textContent;
  }
  markRunning(step.link);
}

/** Goes to the nearest step that captures or resumes, or else to the end. @param {1 | -1} direction */
function jump(direction) {
  let wanted = position + direction;
  while (page.steps[wanted] && !page.steps[wanted].jump) wanted += direction;
  goTo(wanted);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  const action = {
    ArrowRight: () => (event.shiftKey ? jump(1) : goTo(position + 1)),
    ArrowLeft: () => (event.shiftKey ? jump(-1) : goTo(position - 1)),
    Home: () => goTo(0),
    End: () => goTo(lastStep),
  }[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

/** @param {number} first */
function startStepper(first) {
  slider.max = String(lastStep);
  slider.addEventListener("input", () => goTo(slider.valueAsNumber));
  element("first").addEventListener("click", () => goTo(0));
  element("back").addEventListener("click", () => goTo(position - 1));
  element("next").addEventListener("click", () => goTo(position + 1));
  element("skip").addEventListener("click", () => jump(1));
  element("last").addEventListener("click", () => goTo(lastStep));
  document.addEventListener("keydown", onKey);
  goTo(first);
}
