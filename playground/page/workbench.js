// Keeps the views of `explain` in step with two editors.

import { create, element } from "../../src/inspect/explain/page/elements.js";
import { Stepper } from "../../src/inspect/explain/page/stepper.js";
import { Translation } from "../../src/inspect/explain/page/translation.js";
import { Editor } from "./editor.js";
import { Engine } from "./engine.js";

/** @import { Evaluation, Step, Tab } from "../../src/inspect/explain/page/data.js" */
/** @import { Message, Texts, Translated } from "./protocol.js" */

/** The most that a translation or a record of the steps may take. */
const SECONDS = 20;

/** The steps are recorded when the typing has paused for so many milliseconds. */
const PAUSE = 250;

const UNLINKED = { links: [], equations: [] };

export class Workbench {
  program = new Editor(element("listing"), "The program", () => this.#onEdit());
  equations = new Editor(element("equations"), "Your equations", () => this.#onEdit());
  #translation = new Translation(this.program);
  #stepper = new Stepper((step) => this.#onMove(step));
  #translator;
  #recorder;
  #onChange;
  #pause = 0;
  /** The step to show, as soon as there is one. */
  step = 0;
  /** Whether the links, and the steps, are those of the text in the editor. */
  #isCurrent = { links: false, steps: false };
  /** The step to mark in the source, once it has its links. @type {Step | null} */
  #followed = null;

  /**
   * @param {WebAssembly.Module} module
   * @param {() => void} onChange is called when the reader changes a text, the tab or the step
   */
  constructor(module, onChange) {
    this.#translator = new Engine(module, SECONDS);
    this.#recorder = new Engine(module, SECONDS);
    this.#onChange = onChange;
    const { contentDOM } = this.program.view;
    /** @param {MouseEvent} event */
    const linkUnder = (event) => {
      const place = this.program.placeUnder(event);
      return place && this.#translation.linkAround(place);
    };
    contentDOM.addEventListener("mousemove", (event) => event.buttons || this.#translation.point(linkUnder(event), "source"));
    contentDOM.addEventListener("click", (event) => this.#translation.click(linkUnder(event), "source"));
    contentDOM.addEventListener("keyup", (event) => {
      if (event.key.startsWith("Arrow")) this.#translation.select(this.#translation.linkAround(this.program.caret), "source");
    });
  }

  /** The compiler says which tabs there are. */
  async start() {
    /** @type {Tab[]} */
    const tabs = await new Promise((onAnswer, onFailure) => this.#translator.ask({ task: "tabs" }, { onAnswer, onFailure }));
    this.#translation.addTabs(tabs, () => {
      this.#translation.show({ language: "text", text: [] });
      this.#translate();
      this.#onChange();
    });
    this.#translation.openTab("");
  }

  /** @returns {Texts} */
  get texts() {
    return { program: this.program.text, equations: element("equations-card").hidden ? null : this.equations.text };
  }

  get tab() {
    return this.#translation.tab;
  }

  /** @param {Texts & { tab: string, step: number }} shown */
  open({ program, equations, tab, step }) {
    this.program.load(program);
    if (equations !== null) this.equations.load(equations);
    element("equations-card").hidden = equations === null;
    element("own-equations").ariaPressed = String(equations !== null);
    this.#translation.openTab(tab);
    this.#translation.show({ language: "text", text: [] });
    this.step = step;
    this.#refresh(0);
  }

  #onEdit() {
    // An editor takes no change while it tells of one.
    queueMicrotask(() => this.#refresh(PAUSE));
    this.#onChange();
  }

  /** @param {Step} step */
  #onMove(step) {
    this.step = this.#stepper.position;
    if (this.#isCurrent.steps) this.#translation.follow(step);
    this.#onChange();
  }

  /** @param {number} pause before the steps are recorded */
  #refresh(pause) {
    this.#isCurrent = { links: false, steps: false };
    this.#followed = null;
    this.#translation.forgetLinks();
    this.#translate();
    this.#recorder.cancel();
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.#record(), pause);
  }

  #translate() {
    this.#translator.ask({ task: "translate", tab: this.tab, ...this.texts }, {
      onAnswer: (answer) => this.#showTranslation(answer),
      onFailure: (message) => {
        this.#showTranslation({ messages: [] });
        this.#translation.show({ language: "refusal", text: [message] });
        document.body.classList.remove("stale");
      },
    });
  }

  /** @param {Translated} translated */
  #showTranslation({ messages, linked = UNLINKED, form }) {
    this.#showMessages(messages);
    document.body.classList.toggle("stale", !form);
    const isNew = !this.#isCurrent.links;
    this.#isCurrent.links = form !== undefined;
    this.program.links = linked.links;
    this.#translation.link(linked);
    if (form) this.#translation.show(form);
    else this.#translation.select(null);
    if (!isNew) return;
    if (this.#followed) this.#translation.follow(this.#followed);
    else if (this.program.view.hasFocus) this.#translation.select(this.#translation.linkAround(this.program.caret), "source");
  }

  /** @param {Message[]} messages */
  #showMessages(messages) {
    /** @type {Record<string, Editor | undefined>} */
    const editors = { "program.scm": this.program, "own.equations": this.equations };
    for (const [file, editor] of Object.entries(editors)) editor?.showMessages(messages.filter((message) => message.file === file));
    const items = messages.map((message) => {
      const editor = editors[message.file ?? ""];
      const place = editor ? `${editor === this.equations ? "equations " : ""}${message.line}:${message.column}: ` : "";
      const button = create("button", message.severity, place + [message.message, ...message.notes].join("; "));
      button.addEventListener("click", () => editor?.goTo(message));
      const item = create("li", "");
      item.append(button);
      return item;
    });
    element("messages").replaceChildren(...items);
    element("messages").hidden = items.length === 0;
  }

  #record() {
    /** @param {Evaluation | null} evaluation */
    const onAnswer = (evaluation) => {
      if (!evaluation) return;
      const step = this.#stepper.load(evaluation, this.step);
      this.#isCurrent.steps = true;
      // One who is typing keeps their place.
      if (this.program.view.hasFocus || this.equations.view.hasFocus) return;
      this.#followed = step;
      if (this.#isCurrent.links) this.#translation.follow(step);
    };
    this.#recorder.ask({ task: "step", ...this.texts }, { onAnswer, onFailure: (message) => onAnswer(notRun(message)) });
  }
}

/**
 * @param {string} note
 * @returns {Evaluation}
 */
function notRun(note) {
  const step = { rule: "not run", note, fails: true, nest: [], focus: 0, term: 0, place: null, output: "" };
  return { steps: [{ ...step, store: [], continuations: [] }], texts: [[]] };
}
