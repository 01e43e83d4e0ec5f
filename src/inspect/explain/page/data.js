// What the compiler puts in the page. The scripts share one scope, in the order of `SCRIPTS` in
// mod.rs. Text from the program only ever reaches the document through `textContent`.

/* exported page, element, create */

/**
 * Text with nested marks: a number opens a mark, and null closes the last one opened.
 * @typedef {Array<string | number | null>} Marked
 *
 * @typedef {object} Equation
 * @property {string} name
 * @property {string} note
 * @property {string} text
 *
 * An expression of the source. A mark in the source or in a form is an index of `Page.links`.
 * @typedef {object} Link
 * @property {number} equation
 *
 * @typedef {object} Form
 * @property {string} name
 * @property {string} about
 * @property {"scheme" | "rust" | "refusal"} language
 * @property {Marked} text
 *
 * One line of the nest, outermost first. All but a frame open a box around what follows.
 * @typedef {"frame" | "top" | "delimiter" | "captured" | "resumed"} Kind
 * @typedef {"stays" | "leaves" | "brought"} Fate
 * @typedef {[Kind, number, Fate?]} Layer
 *
 * A state, and the rule that applies to it. Its numbers are indices of `Page.texts`.
 * @typedef {object} Step
 * @property {string} rule
 * @property {string} note
 * @property {Layer[]} nest
 * @property {number} focus
 * @property {number} term
 * @property {number | null} link The source of the redex.
 * @property {boolean} jump The rule captures or resumes.
 * @property {string} output What the rule writes.
 * @property {Array<[string, number]>} store What the rule stores.
 * @property {Array<[string, number]>} continuations What the rule captures.
 *
 * @typedef {object} Page
 * @property {string} file
 * @property {Marked} source
 * @property {Link[]} links
 * @property {Equation[]} equations
 * @property {Form[]} forms
 * @property {Step[]} steps
 * @property {Marked[]} texts
 */

/** @type {Page} */
const page = JSON.parse(element("data").textContent ?? "");

/** @param {string} id */
function element(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {string} [text]
 */
function create(tag, className, text = "") {
  const made = document.createElement(tag);
  made.className = className;
  made.textContent = text;
  return made;
}
