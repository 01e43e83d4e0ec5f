// One form of the program, beside its source. Pointing at an expression on either side lights up its
// counterparts and shows its equation. A click pins that selection.

import { LongCode, drawCode, linksIn, markOnly, openLink } from "./code.js";
import { create, element, reveal } from "./elements.js";

/** @import { Form, Linked, Place, Step, Tab } from "./data.js" */

/**
 * What shows the source: a listing, or an editor. A number is the index of a link.
 * @typedef {object} SourceView
 * @property {(link: number | null) => void} light
 * @property {(link: number | null, fails: boolean) => void} markRunning
 * @property {(link: number) => void} bringIntoSight
 *
 * The side that the reader is on, which must not scroll.
 * @typedef {"source" | "form"} Side
 */

export class Translation {
  #pane = element("form");
  #code = new LongCode(this.#pane);
  #source;
  /** @type {Tab[]} */
  #tabs = [];
  /** @type {Linked} */
  #linked = { links: [], equations: [] };
  /** @type {number | null} */
  #selected = null;
  #isPinned = false;
  /** The key of the tab that is open. */
  tab = "";

  /** @param {SourceView} source */
  constructor(source) {
    this.#source = source;
    this.listenTo(this.#pane, "form");
    element("unpin").addEventListener("click", () => this.#setPinned(false));
    document.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.#setPinned(false);
    });
  }

  /**
   * @param {Tab[]} tabs
   * @param {() => void} onOpen is called when the reader opens one
   */
  addTabs(tabs, onOpen) {
    this.#tabs = tabs;
    const buttons = tabs.map((tab, index) => {
      const button = create("button", "", tab.name);
      button.title = tab.about;
      button.setAttribute("role", "tab");
      button.addEventListener("click", (event) => {
        this.openTab(tab.key);
        onOpen();
        // Only one who came by the keyboard wants the arrows to go on changing tabs.
        if (event.detail > 0) this.#pane.focus({ preventScroll: true });
      });
      button.addEventListener("keydown", (event) => {
        const by = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
        if (!by) return;
        event.preventDefault();
        const next = buttons[(index + by + tabs.length) % tabs.length];
        next.focus();
        next.click();
      });
      return button;
    });
    element("tabs").replaceChildren(...buttons);
  }

  /** An unknown key opens the first. @param {string} key */
  openTab(key) {
    const open = this.#tabs.find((tab) => tab.key === key) ?? this.#tabs[0];
    Array.from(element("tabs").children).forEach((button, index) => {
      button.setAttribute("aria-selected", String(this.#tabs[index] === open));
      button.setAttribute("tabindex", this.#tabs[index] === open ? "0" : "-1");
    });
    if (open.key !== this.tab) this.#pane.scrollTo(0, 0);
    this.#pane.setAttribute("aria-label", open.about);
    this.tab = open.key;
  }

  /** Takes the links of a new source. @param {Linked} linked */
  link(linked) {
    this.#linked = linked;
  }

  /** The source has changed. What is shown stays until there is something new. */
  forgetLinks() {
    this.#linked = { links: [], equations: [] };
    this.#selected = null;
    this.#setPinned(false);
  }

  /** @param {Form} form */
  show(form) {
    this.#pane.classList.toggle("refusal", form.language === "refusal");
    this.#code.draw(form.text, form.language === "refusal" ? "text" : form.language);
    this.select(this.#selected, "source");
  }

  /** The innermost expression that holds a place. @param {Place} place */
  linkAround({ from, to }) {
    const found = this.#linked.links.findLastIndex((link) => link.from <= from && to <= link.to);
    return found < 0 ? null : found;
  }

  /**
   * @param {number | null} wanted
   * @param {Side} [side]
   */
  select(wanted, side) {
    const link = wanted !== null && wanted < this.#linked.links.length ? wanted : null;
    this.#selected = link;
    const parts = link === null ? [] : this.#counterparts(link);
    this.#source.light(link);
    markOnly(this.#pane, "lit", parts);
    if (side !== "source" && link !== null) this.#source.bringIntoSight(link);
    if (side !== "form" && parts.length > 0) reveal(this.#pane, parts[0]);

    const equation = link === null ? null : this.#linked.equations[this.#linked.links[link].equation];
    element("equation-name").textContent = equation?.name ?? "";
    element("equation-note").textContent = equation?.note ?? "Point at an expression to see its equation. A click pins it.";
    // The pane is narrower than the equations' files, so it breaks their lines itself.
    drawCode(element("equation"), [equation?.text.replace(/(?<!;.*)\n +| {2,}/g, " ") ?? ""], openLink);
  }

  /**
   * @param {number | null} link
   * @param {Side} side
   */
  point(link, side) {
    if (!this.#isPinned && link !== null && link !== this.#selected) this.select(link, side);
  }

  /**
   * A second click, or one on no expression, lets go.
   * @param {number | null} link
   * @param {Side} side
   */
  click(link, side) {
    this.#setPinned(link !== null && !(this.#isPinned && link === this.#selected));
    if (link !== null) this.select(link, side);
  }

  /** Marks the source of the stepper's redex. @param {Step} step */
  follow(step) {
    const link = step.place && this.linkAround(step.place);
    this.#source.markRunning(link, step.fails ?? false);
    if (!this.#isPinned) this.select(link);
    else if (link !== null) this.#source.bringIntoSight(link);
  }

  /**
   * A pane of links is one stop for Tab, and ↑ and ↓ move among its expressions.
   * @param {HTMLElement} pane
   * @param {Side} side
   */
  listenTo(pane, side) {
    /** @param {Event} event */
    const linkOf = ({ target }) => {
      const part = target instanceof Element ? target.closest(".link") : null;
      return part instanceof HTMLElement ? Number(part.dataset.link) : null;
    };
    /** One link can stand several times in a form. @type {HTMLElement | undefined} */
    let reached;
    pane.tabIndex = 0;
    // Not `mouseover`, which also comes when the pane scrolls under a pointer that is at rest.
    pane.addEventListener("mousemove", (event) => this.point(linkOf(event), side));
    pane.addEventListener("click", (event) => this.click(linkOf(event), side));
    pane.addEventListener("keydown", (event) => {
      const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      const parts = linksIn(pane);
      if (!by || parts.length === 0) return;
      event.preventDefault();
      const lit = parts.filter((part) => part.classList.contains("lit"));
      const here = parts.indexOf(lit.find((part) => part === reached) ?? lit[0]);
      reached = parts[here < 0 ? 0 : here + by] ?? parts[here];
      this.select(Number(reached.dataset.link), side);
      reveal(pane, reached);
    });
  }

  /** @param {boolean} isPinned */
  #setPinned(isPinned) {
    this.#isPinned = isPinned;
    element("unpin").hidden = !isPinned;
  }

  /**
   * What a link became in the form that is shown. One that left no code of its own, such as a
   * `begin`, is stood for by its parts; a variable or constant, by what is around it.
   * @param {number} link
   * @returns {HTMLElement[]}
   */
  #counterparts(link) {
    const { links } = this.#linked;
    const all = linksIn(this.#pane).filter((part) => Number(part.dataset.link) < links.length);
    for (let outer = link; outer >= 0; outer--) {
      const { from, to } = links[outer];
      if (to < links[link].to) continue;
      const own = all.filter((part) => Number(part.dataset.link) === outer);
      const inside = all.filter((part) => {
        const inner = links[Number(part.dataset.link)];
        return from <= inner.from && inner.to <= to;
      });
      if (inside.length > 0) return own.length > 0 ? own : inside;
    }
    return [];
  }
}
