// The source and one form of it, side by side. Pointing at or focusing an expression in either
// lights up its counterparts, and shows its equation.

/* global page, element, create, drawCode, reveal */
/* exported startPanes, markRunning, selectFirstOperator */

const sourcePane = element("source");
const formPane = element("form");

/** The link that is lit. @type {number | null} */
let selected = null;

/** @param {number} link */
function openLink(link) {
  const span = create("span", "link");
  span.dataset.link = String(link);
  span.tabIndex = -1;
  return span;
}

/**
 * @param {HTMLElement} within
 * @param {number | null} [link] all of them, if left out
 * @returns {HTMLElement[]}
 */
function linksIn(within, link) {
  return Array.from(within.querySelectorAll(link === undefined ? ".link" : `[data-link="${link}"]`));
}

/**
 * What a link became in the form that is shown. One that left no code of its own, such as a
 * `begin`, is stood for by its parts; a variable or constant, by what is around it.
 * @param {number} link
 * @returns {HTMLElement[]}
 */
function counterparts(link) {
  const own = linksIn(formPane, link);
  const [source] = linksIn(sourcePane, link);
  if (own.length > 0 || !source) return own;
  const parts = new Set(linksIn(source).map((part) => part.dataset.link));
  const ofParts = linksIn(formPane).filter((part) => parts.has(part.dataset.link));
  const around = source.parentElement?.dataset.link;
  return ofParts.length > 0 || around === undefined ? ofParts : counterparts(Number(around));
}

/**
 * @param {number} link
 * @param {HTMLElement} [origin] the pane that the reader is in, which must not move
 */
function select(link, origin) {
  selected = link;
  for (const lit of document.querySelectorAll(".lit")) lit.classList.remove("lit");
  /** @type {Array<[HTMLElement, HTMLElement[]]>} */
  const sides = [[sourcePane, linksIn(sourcePane, link)], [formPane, counterparts(link)]];
  for (const [pane, parts] of sides) {
    for (const part of parts) part.classList.add("lit");
    if (pane !== origin && parts.length > 0) reveal(pane, parts[0]);
  }
  const equation = page.equations[page.links[link].equation];
  element("equation-name").textContent = equation.name;
  element("equation-note").textContent = equation.note;
  drawCode(element("equation"), [equation.text], openLink);
}

/** Underlines the source of the stepper's redex, and lights it. @param {number | null} link */
function markRunning(link) {
  sourcePane.querySelector(".running")?.classList.remove("running");
  const [part] = linksIn(sourcePane, link);
  if (link === null || !part) return;
  part.classList.add("running");
  select(link);
}

/** A pane is one stop for Tab; the arrows move among its expressions. @param {HTMLElement} pane */
function listen(pane) {
  /** @param {Event} event */
  const point = (event) => {
    const part = event.target instanceof Element ? event.target.closest(".link") : null;
    if (part instanceof HTMLElement) select(Number(part.dataset.link), pane);
  };
  pane.tabIndex = 0;
  pane.addEventListener("mouseover", point);
  pane.addEventListener("focusin", point);
  pane.addEventListener("keydown", (event) => {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const parts = linksIn(pane);
    if (!by || parts.length === 0) return;
    event.preventDefault();
    const here = parts.findIndex((part) => part === document.activeElement);
    parts[here < 0 ? 0 : here + by]?.focus();
  });
}

/** @param {number} index */
function showForm(index) {
  const form = page.forms[index];
  Array.from(element("tabs").children).forEach((tab, other) => {
    tab.setAttribute("aria-selected", String(other === index));
    tab.setAttribute("tabindex", other === index ? "0" : "-1");
  });
  formPane.setAttribute("aria-label", form.about);
  if (form.language === "refusal") formPane.replaceChildren(create("span", "refusal", form.text.join("")));
  else drawCode(formPane, form.text, openLink, form.language);
  formPane.scrollTo(0, 0);
  if (selected !== null) select(selected, sourcePane);
}

function addTabs() {
  const tabs = page.forms.map((form, index) => {
    const tab = create("button", "", form.name);
    tab.title = form.about;
    tab.setAttribute("role", "tab");
    tab.addEventListener("click", () => showForm(index));
    tab.addEventListener("keydown", (event) => {
      const by = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
      if (!by) return;
      event.preventDefault();
      const next = tabs[(index + by + tabs.length) % tabs.length];
      next.focus();
      next.click();
    });
    return tab;
  });
  element("tabs").append(...tabs);
}

function startPanes() {
  drawCode(sourcePane, page.source, openLink);
  addTabs();
  showForm(0);
  listen(sourcePane);
  listen(formPane);
}

/** Lights the first control operator, as that is what the reader came for. */
function selectFirstOperator() {
  const operator = sourcePane.querySelector(".link > .control")?.parentElement ?? linksIn(sourcePane)[0];
  if (operator) select(Number(operator.dataset.link));
}
