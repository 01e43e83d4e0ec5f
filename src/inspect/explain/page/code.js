// Draws marked text, with its syntax coloured.

import { create } from "./elements.js";

/** @import { Marked } from "./data.js" */

/** A pane is coloured so many lines beyond those in sight. */
const SPARE_LINES = 40;

/** A stretch of text is coloured at once. It ends at the end of a line, so it cuts no word. */
const STRETCH = /[^]{1,500}.*\n?/gu;

const KEYWORDS = /^(lambda|λ|define(-.*)?|let(\*|rec\*?)?|if|cond|case|when|unless|begin|set!|do|and|or)$/;
const CONTROL = /^((shift|reset|control|prompt)0?(-at|\/n)?|call\/(cc|comp)|abort|%|fcontrol|dynamic-wind)$/;
const RUST_KEYWORDS = /^(fn|let|if|else|return|match|pub|mod|use|const|static|loop|mut|struct|impl)$/;

/** Each has the groups: comment, constant, parenthesis, word. */
const TOKENS = {
  scheme: /(;.*|#\|[^]*?\|#)|("(?:[^"\\]|\\[^])*"|#\\.[^\s()[\]]*)|([()[\]]+)|([^\s()[\]";]+)/gu,
  rust: /(\/\/.*)|("(?:[^"\\]|\\[^])*"|'\\?.')|([(){}[\]]+)|(\w+)/gu,
};

/**
 * @param {string} word
 * @param {keyof TOKENS} language
 */
export function classOfWord(word, language) {
  if (/^([-+]?\.?\d|#[tf])/.test(word)) return "constant";
  if (language === "rust") return RUST_KEYWORDS.test(word) ? "keyword" : "";
  if (word.startsWith("'")) return "constant";
  return CONTROL.test(word) ? "control" : KEYWORDS.test(word) ? "keyword" : "";
}

/**
 * @param {Text} node
 * @param {keyof TOKENS} language
 */
function colour(node, language) {
  const [text, coloured] = [node.data, new DocumentFragment()];
  let done = 0;
  for (const token of text.matchAll(TOKENS[language])) {
    const [whole, comment, constant, parenthesis] = token;
    const className =
      comment ? "comment" : constant ? "constant" : parenthesis ? "parenthesis" : classOfWord(whole, language);
    if (!className) continue;
    if (done < token.index) coloured.append(text.slice(done, token.index));
    coloured.append(create("span", className, whole));
    done = token.index + whole.length;
  }
  if (done > 0) node.replaceWith(coloured, text.slice(done));
}

/**
 * Replaces the contents of `target` with text that has no colour yet, and gives its nodes.
 * @param {HTMLElement} target
 * @param {Marked} marked
 * @param {(mark: number) => HTMLElement} open makes the element for a mark
 */
function drawMarks(target, marked, open) {
  target.replaceChildren();
  let parent = target;
  const nodes = [];
  for (const piece of marked) {
    if (piece === null) parent = parent.parentElement ?? target;
    else if (typeof piece === "number") parent = parent.appendChild(open(piece));
    else nodes.push(parent.appendChild(new Text(piece)));
  }
  return nodes;
}

/**
 * Replaces the contents of `target` with Scheme, and returns it.
 * @param {HTMLElement} target
 * @param {Marked} marked
 * @param {(mark: number) => HTMLElement} open makes the element for a mark
 */
export function drawCode(target, marked, open) {
  for (const node of drawMarks(target, marked, open)) colour(node, "scheme");
  return target;
}

/** A pane of linked code that can be long. To colour it all would keep the reader waiting, so it is coloured as it is seen. */
export class LongCode {
  #pane;
  /** @type {keyof TOKENS} */
  #language = "scheme";
  /** The stretches with no colour yet, and their lines. @type {Array<{ node: Text, first: number, last: number }>} */
  #waiting = [];

  /** @param {HTMLElement} pane */
  constructor(pane) {
    this.#pane = pane;
    const colourInSight = () => this.#colourLines(...this.#linesInSight());
    pane.addEventListener("scroll", colourInSight);
    new ResizeObserver(colourInSight).observe(pane);
    addEventListener("beforeprint", () => this.#colourLines(0, Infinity));
  }

  /**
   * @param {Marked} marked
   * @param {keyof TOKENS | "text"} language
   */
  draw(marked, language) {
    // Before the change, so that the browser lays the text out only once.
    const lines = this.#linesInSight();
    /** @type {(piece: Marked[0]) => Marked} */
    const split = (piece) => (typeof piece === "string" ? (piece.match(STRETCH) ?? []) : [piece]);
    let line = 0;
    const nodes = drawMarks(this.#pane, marked.flatMap(split), openLink);
    this.#waiting = nodes.map((node) => ({ node, first: line, last: (line += node.data.split("\n").length - 1) }));
    if (language === "text") this.#waiting = [];
    else this.#language = language;
    this.#colourLines(...lines);
  }

  /** @returns {[number, number]} */
  #linesInSight() {
    const { scrollTop, clientHeight } = this.#pane;
    const height = parseFloat(getComputedStyle(this.#pane).lineHeight);
    return [scrollTop / height - SPARE_LINES, (scrollTop + clientHeight) / height + SPARE_LINES];
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  #colourLines(from, to) {
    this.#waiting = this.#waiting.filter(({ node, first, last }) => {
      const isInSight = from <= last && first <= to;
      if (isInSight) colour(node, this.#language);
      return !isInSight;
    });
  }
}

/** The element for a mark that is a link. @param {number} link */
export function openLink(link) {
  const span = create("span", "link");
  span.dataset.link = String(link);
  return span;
}

/**
 * @param {HTMLElement} within
 * @param {number | null} [link] all of them, if left out
 * @returns {HTMLElement[]}
 */
export function linksIn(within, link) {
  return Array.from(within.querySelectorAll(link === undefined ? ".link" : `[data-link="${link}"]`));
}

/**
 * Gives a class to these parts of a pane, and takes it from all others.
 * @param {HTMLElement} pane
 * @param {string} className
 * @param {HTMLElement[]} parts
 */
export function markOnly(pane, className, parts) {
  for (const marked of pane.querySelectorAll(`.${className}`)) marked.classList.remove(className);
  for (const part of parts) part.classList.add(className);
}
