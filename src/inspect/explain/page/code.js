// Draws marked text, with its syntax coloured.

import { create } from "./elements.js";

/** @import { Marked } from "./data.js" */

/** A longer text is not coloured, as that would keep the reader waiting. */
const MOST_COLOURED = 150_000;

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
 * @param {HTMLElement} parent
 * @param {string} text
 * @param {keyof TOKENS} language
 */
function appendColoured(parent, text, language) {
  let done = 0;
  for (const token of text.matchAll(TOKENS[language])) {
    const [whole, comment, constant, parenthesis] = token;
    const className =
      comment ? "comment" : constant ? "constant" : parenthesis ? "parenthesis" : classOfWord(whole, language);
    if (!className) continue;
    parent.append(text.slice(done, token.index), create("span", className, whole));
    done = token.index + whole.length;
  }
  parent.append(text.slice(done));
}

/**
 * Replaces the contents of `target`, and returns it.
 * @param {HTMLElement} target
 * @param {Marked} marked
 * @param {(mark: number) => HTMLElement} open makes the element for a mark
 * @param {keyof TOKENS | "text"} [language]
 */
export function drawCode(target, marked, open, language = "scheme") {
  target.replaceChildren();
  let parent = target;
  let length = 0;
  for (const piece of marked) {
    if (piece === null) parent = parent.parentElement ?? target;
    else if (typeof piece === "number") parent = parent.appendChild(open(piece));
    else if (language === "text" || (length += piece.length) > MOST_COLOURED) parent.append(piece);
    else appendColoured(parent, piece, language);
  }
  return target;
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
