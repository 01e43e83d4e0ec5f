// Scheme for the editor: its tokens, in the colours of the other panes, and its indentation.

import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { classOfWord } from "../../src/inspect/explain/page/code.js";

/** @import { StringStream } from "@codemirror/language" */

/**
 * A list that is open, and the column at which its next line starts.
 * @typedef {{ start: number, column: number, items: number, isCall: boolean, outer: List | null }} List
 *
 * @typedef {{ list: List | null, quote: string, comments: number }} State
 */

/** The operands of these are a body, and are indented by two. Those of any other name line up. */
const BODY_FORMS = /^(lambda|λ|define|let|case|when$|unless$|do$|begin$|guard$|match|syntax-|parameterize|for\*?(\/|$)|with-|call-with)/;

/** By the classes of the style sheet. */
const TAGS = {
  comment: tags.comment,
  constant: tags.literal,
  parenthesis: tags.paren,
  keyword: tags.keyword,
  control: tags.controlKeyword,
};

/**
 * Notes that an item starts at this column. `word` is empty unless it is a name.
 * @param {State} state
 * @param {number} column
 * @param {string} word
 */
function addItem(state, column, word) {
  if (!state.list) return;
  const list = { ...state.list, items: state.list.items + 1 };
  if (list.items === 1 && word) {
    list.isCall = !BODY_FORMS.test(word) && classOfWord(word, "scheme") !== "control";
    list.column = list.start + (list.isCall ? 1 : 2);
  } else if (list.items === 2 && list.isCall) list.column = column;
  state.list = list;
}

/**
 * The rest of a string, a `|name|` or a block comment, as far as this line has it.
 * @param {StringStream} stream
 * @param {State} state
 */
function readEnclosed(stream, state) {
  const kind = state.comments > 0 ? "comment" : state.quote === '"' ? "constant" : null;
  while ((state.quote || state.comments > 0) && !stream.eol()) {
    if (state.comments > 0 && stream.match("|#")) state.comments--;
    else if (state.comments > 0 && stream.match("#|")) state.comments++;
    else if (state.quote && stream.match(/^\\./)) continue;
    else if (stream.next() === state.quote) state.quote = "";
  }
  return kind;
}

/**
 * @param {StringStream} stream
 * @param {State} state
 */
function token(stream, state) {
  if (state.quote || state.comments > 0) return readEnclosed(stream, state);
  if (stream.eatSpace()) return null;
  if (stream.match(/^(;.*|#;)/)) return "comment";
  if (stream.match("#|")) {
    state.comments = 1;
    return readEnclosed(stream, state);
  }
  const column = stream.column();
  if (stream.eat(/[)\]]/)) {
    state.list = state.list?.outer ?? null;
    return "parenthesis";
  }
  if (stream.eat(/[(["|]/)) {
    addItem(state, column, "");
    if ('"|'.includes(stream.current())) {
      state.quote = stream.current();
      return readEnclosed(stream, state);
    }
    state.list = { start: column, column: column + 1, items: 0, isCall: false, outer: state.list };
    return "parenthesis";
  }
  if (!stream.match(/^(#\\.)?[^\s()[\]";|]*/u) || !stream.current()) stream.next();
  const kind = stream.current().startsWith("#\\") ? "constant" : classOfWord(stream.current(), "scheme");
  addItem(state, column, kind === "constant" ? "" : stream.current());
  return kind || null;
}

const language = StreamLanguage.define({
  startState: () => /** @type {State} */ ({ list: null, quote: "", comments: 0 }),
  token: (stream, state) => {
    const kind = token(stream, state);
    return kind && `scheme-${kind}`;
  },
  tokenTable: Object.fromEntries(Object.entries(TAGS).map(([kind, tag]) => [`scheme-${kind}`, tag])),
  indent: (state) => (state.quote || state.comments > 0 ? null : (state.list?.column ?? 0)),
  languageData: { commentTokens: { line: ";;" }, closeBrackets: { brackets: ["(", "[", '"'] } },
});

const colours = HighlightStyle.define(Object.entries(TAGS).map(([kind, tag]) => ({ tag, class: kind })));

export const scheme = [language, syntaxHighlighting(colours)];
