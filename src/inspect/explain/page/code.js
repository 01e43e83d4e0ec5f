// Draws marked text, with its syntax coloured.

/* global create */
/* exported drawCode, reveal */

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
function classOfWord(word, language) {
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
 * @param {keyof TOKENS} [language]
 */
function drawCode(target, marked, open, language = "scheme") {
  target.replaceChildren();
  let parent = target;
  for (const piece of marked) {
    if (typeof piece === "string") appendColoured(parent, piece, language);
    else if (piece === null) parent = parent.parentElement ?? target;
    else parent = parent.appendChild(open(piece));
  }
  return target;
}

/**
 * Scrolls `pane`, and never the window, so that the start of `part` is in sight.
 * @param {HTMLElement} pane
 * @param {HTMLElement} part
 */
function reveal(pane, part) {
  const frame = pane.getBoundingClientRect();
  const box = part.getBoundingClientRect();
  const hidden = box.top < frame.top || Math.min(box.bottom, box.top + frame.height / 2) > frame.bottom;
  if (hidden) pane.scrollTop += box.top - frame.top - Math.max(8, (frame.height - box.height) / 2);
  // As far to the left as leaves the start in sight.
  pane.scrollLeft = Math.max(0, pane.scrollLeft + part.getClientRects()[0].left - frame.right + 48);
}
