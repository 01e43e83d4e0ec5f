// What the compiler works out for the views. A place in the source counts UTF-16 units, as strings do.

/**
 * Text with nested marks: a number opens a mark, and null closes the last one opened.
 * @typedef {Array<string | number | null>} Marked
 *
 * @typedef {{ from: number, to: number }} Place
 *
 * @typedef {object} Equation
 * @property {string} name
 * @property {string} note
 * @property {string} text
 *
 * An expression of the source, with the index of its equation.
 * @typedef {Place & { equation: number }} Link
 *
 * The links are in the order of their starts, outer before inner. A mark in a form is an index of one.
 * @typedef {object} Linked
 * @property {Link[]} links
 * @property {Equation[]} equations
 *
 * @typedef {object} Tab
 * @property {string} key What an address calls it.
 * @property {string} name
 * @property {string} about
 *
 * @typedef {object} Form
 * @property {"scheme" | "rust" | "text" | "refusal"} language
 * @property {Marked} text
 *
 * One line of the nest, outermost first. All but a frame and a gap open a box around what follows.
 * @typedef {"frame" | "gap" | "top" | "delimiter" | "captured" | "resumed"} Kind
 * @typedef {"stays" | "leaves" | "brought"} Change
 * @typedef {[Kind, number, Change?]} Layer
 *
 * A state, and the rule that applies to it. Its numbers are indices of `Evaluation.texts`.
 * @typedef {object} Step
 * @property {string} rule
 * @property {string} note
 * @property {Layer[]} nest
 * @property {number} focus
 * @property {number} term
 * @property {Place | null} place The source of the redex, or the call of the library that it is in.
 * @property {boolean} [fails] The run ends here, for want of a rule.
 * @property {boolean} [jump] The rule captures, drops or puts back a context.
 * @property {string} output What the rule writes.
 * @property {Array<[string, number]>} store The places whose contents the rule changes. No two share a name.
 * @property {Array<[string, number]>} continuations Those that the rule captures, or whose data it changes.
 *
 * @typedef {object} Evaluation
 * @property {Step[]} steps
 * @property {Marked[]} texts
 *
 * All that `explain` puts in its page.
 * @typedef {Linked & Evaluation & { file: string, source: Marked, forms: Array<Tab & Form> }} Page
 */

export {};
