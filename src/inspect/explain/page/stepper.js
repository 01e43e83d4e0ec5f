// Steps through the evaluation, and draws each state as a nest of delimited contexts.

import { drawCode } from "./code.js";
import { saveDrawing } from "./drawing.js";
import { create, element } from "./elements.js";

/** @import { Evaluation, Step } from "./data.js" */

/** The classes of the marks in `Evaluation.texts`, in the order of `Mark` in the machines. */
const MARKS = ["redex", "captured", "hole", "continuation"];

/** @type {Record<string, string>} */
const BADGES = {
  stays: "this delimiter stays",
  leaves: "this delimiter is removed",
  brought: "brought by the continuation",
  captured: "captured",
  resumed: "put back",
};

export class Stepper {
  #slider = /** @type {HTMLInputElement} */ (element("slider"));
  /** @type {Evaluation} */
  #evaluation = { steps: [], texts: [] };
  #onMove;
  position = 0;

  /** @param {(step: Step) => void} onMove is called when the reader moves */
  constructor(onMove) {
    this.#onMove = onMove;
    const moves = {
      first: () => 0,
      rewind: () => this.#nearestJump(-1),
      back: () => this.position - 1,
      next: () => this.position + 1,
      skip: () => this.#nearestJump(1),
      last: () => Infinity,
    };
    for (const [id, move] of Object.entries(moves)) element(id).addEventListener("click", () => this.#move(move()));
    this.#slider.addEventListener("input", () => this.#move(this.#slider.valueAsNumber));
    element("save").addEventListener("click", () => saveDrawing(element("nest"), `step-${this.position}.svg`));
    document.addEventListener("keydown", (event) => {
      const isTyping = event.target instanceof Element && event.target.closest("[contenteditable], select, [type=text]");
      if (isTyping || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
      const move = {
        ArrowRight: event.shiftKey ? moves.skip : moves.next,
        ArrowLeft: event.shiftKey ? moves.rewind : moves.back,
        Home: moves.first,
        End: moves.last,
      }[event.key];
      if (!move) return;
      event.preventDefault();
      this.#move(move());
    });
    new ResizeObserver(scrollToNewest).observe(element("nest"));
  }

  /**
   * @param {Evaluation} evaluation
   * @param {number} position
   */
  load(evaluation, position) {
    this.#evaluation = evaluation;
    return this.goTo(position);
  }

  /** Draws a step, or the nearest that there is, and gives it. @param {number} wanted */
  goTo(wanted) {
    const { steps } = this.#evaluation;
    const last = steps.length - 1;
    this.position = Math.max(0, Math.min(last, wanted));
    const step = steps[this.position];
    const taken = steps.slice(0, this.position);

    this.#slider.max = String(last);
    this.#slider.value = String(this.position);
    element("position").textContent = `step ${this.position} of ${last}`;
    for (const id of ["first", "rewind", "back"]) element(id).ariaDisabled = String(this.position === 0);
    for (const id of ["next", "skip", "last"]) element(id).ariaDisabled = String(this.position === last);
    element("rule").textContent = step.rule;
    element("rule-note").textContent = step.note;
    element("stepper").classList.toggle("fails", step.fails ?? false);

    this.#drawNest(step);
    this.#drawTerm(element("term"), step.term);
    this.#drawTable("continuations", taken, "continuation");
    this.#drawTable("store", taken, "");
    element("output").textContent = taken.map((earlier) => earlier.output).join("");
    for (const section of element("stepper").querySelectorAll("section")) {
      section.hidden = !section.lastElementChild?.textContent;
    }
    scrollToNewest();
    return step;
  }

  /** @param {number} wanted */
  #move(wanted) {
    if (this.#evaluation.steps.length > 0) this.#onMove(this.goTo(wanted));
  }

  /** The nearest step that captures or resumes, or else the end. @param {1 | -1} direction */
  #nearestJump(direction) {
    const { steps } = this.#evaluation;
    let wanted = this.position + direction;
    while (steps[wanted] && !steps[wanted].jump) wanted += direction;
    return wanted;
  }

  /**
   * @param {HTMLElement} target
   * @param {number} text
   */
  #drawTerm(target, text) {
    return drawCode(target, this.#evaluation.texts[text], (mark) => create("span", MARKS[mark]));
  }

  /** @param {Step} step */
  #drawNest(step) {
    let parent = element("nest");
    parent.replaceChildren();
    for (const [kind, text, change] of step.nest) {
      if (kind === "frame" || kind === "gap") {
        parent.append(this.#drawTerm(create("div", kind), text));
        continue;
      }
      const isRun = kind === "captured" || kind === "resumed";
      const label = create("div", "label");
      label.append(this.#drawTerm(create("span", ""), text), create("span", "badge", BADGES[change ?? kind] ?? ""));
      parent = parent.appendChild(create("div", `${isRun ? "run" : "delimiter"} ${kind} ${change ?? ""}`));
      parent.append(label);
    }
    parent.append(this.#drawTerm(create("div", "focus"), step.focus));
  }

  /**
   * Lists the present text for each name: first those that the term mentions, then what changed last.
   * @param {"store" | "continuations"} part
   * @param {Step[]} taken
   * @param {string} className of the names
   */
  #drawTable(part, taken, className) {
    const newestFirst = taken.flatMap((step) => step[part]).reverse();
    const mentioned = new Set(element("term").textContent?.split(/[\s()]+/));
    const rows = newestFirst.sort(([one], [other]) => Number(mentioned.has(other)) - Number(mentioned.has(one)));
    const listed = new Set();
    element(part).replaceChildren();
    for (const [name, text] of rows) {
      if (!listed.has(name)) element(part).append(create("dt", className, name), this.#drawTerm(create("dd", ""), text));
      listed.add(name);
    }
  }
}

/** Keeps the redex in sight, with as much of its context as fits, and the end of the output. */
function scrollToNewest() {
  const nest = element("nest");
  const focus = nest.querySelector(".focus");
  if (focus instanceof HTMLElement) {
    nest.scrollTop = Math.min(focus.offsetTop, focus.offsetTop + focus.offsetHeight + 12 - nest.clientHeight);
  }
  element("output").scrollTop = element("output").scrollHeight;
}
