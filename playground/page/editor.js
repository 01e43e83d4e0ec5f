// An editor for Scheme, with the compiler's messages at their places. It can be the views' source.

import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Annotation, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { scheme } from "./scheme.js";

/** @import { StateEffectType } from "@codemirror/state" */
/** @import { Place } from "../../src/inspect/explain/page/data.js" */
/** @import { Message } from "./protocol.js" */

/** On a change that the reader has not typed. */
const LOADED = Annotation.define();

/** One marked range, which an effect moves and an edit takes away. */
function markedRange() {
  /** @type {StateEffectType<{ place: Place | undefined, className: string }>} */
  const move = StateEffect.define();
  const field = StateField.define({
    create: () => Decoration.none,
    update(marks, transaction) {
      const moved = transaction.effects.find((effect) => effect.is(move))?.value;
      if (!moved) return transaction.docChanged ? Decoration.none : marks;
      const { place, className } = moved;
      const isInside = place && place.from < place.to && place.to <= transaction.newDoc.length;
      return Decoration.set(isInside ? Decoration.mark({ class: className }).range(place.from, place.to) : []);
    },
    provide: (marks) => EditorView.outerDecorations.from(marks),
  });
  return { move, field };
}

export class Editor {
  #lit = markedRange();
  #running = markedRange();
  view;
  /** The places of the links, by their indices. @type {Place[]} */
  links = [];

  /**
   * @param {HTMLElement} parent
   * @param {string} label
   * @param {() => void} onEdit
   */
  constructor(parent, label, onEdit) {
    this.view = new EditorView({
      parent,
      extensions: [
        [lineNumbers(), EditorView.lineWrapping, history(), scheme, bracketMatching(), closeBrackets()],
        [this.#running.field, this.#lit.field],
        // Ctrl Enter is for running the program.
        keymap.of([...closeBracketsKeymap, ...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
        EditorView.contentAttributes.of({ "aria-label": label }),
        EditorView.updateListener.of(({ transactions }) => {
          if (transactions.some((transaction) => transaction.docChanged && !transaction.annotation(LOADED))) onEdit();
        }),
      ],
    });
  }

  get text() {
    return this.view.state.doc.toString();
  }

  /** Undo brings back what it replaces. @param {string} text */
  load(text) {
    if (text === this.text) return;
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    this.view.dispatch({ changes, selection: { anchor: 0 }, annotations: LOADED.of(true) });
    this.view.scrollDOM.scrollTo(0, 0);
  }

  /** The character under the pointer. @param {MouseEvent} event */
  placeUnder(event) {
    const between = this.view.posAtCoords(event);
    for (const from of between === null ? [] : [between - 1, between]) {
      const box = from >= 0 ? this.view.coordsForChar(from) : null;
      if (box && box.left <= event.x && event.x <= box.right && event.y <= box.bottom + 4) return { from, to: from + 1 };
    }
    return null;
  }

  get caret() {
    const { head } = this.view.state.selection.main;
    return { from: head, to: head };
  }

  /** @param {Message[]} messages */
  showMessages(messages) {
    const diagnostics = messages.map((message) => ({
      from: this.#offset(message.line, message.column),
      to: this.#offset(message.end_line, message.end_column),
      severity: message.severity,
      message: [message.message, ...message.notes].join("\n"),
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  /** @param {Message} message */
  goTo(message) {
    this.view.dispatch({ selection: { anchor: this.#offset(message.line, message.column) }, scrollIntoView: true });
    this.view.focus();
  }

  /** @param {number | null} link */
  light(link) {
    this.view.dispatch({ effects: this.#lit.move.of({ place: this.links[link ?? -1], className: "lit" }) });
  }

  /**
   * @param {number | null} link
   * @param {boolean} fails
   */
  markRunning(link, fails) {
    const className = fails ? "running failed" : "running";
    this.view.dispatch({ effects: this.#running.move.of({ place: this.links[link ?? -1], className }) });
  }

  /** Scrolls the editor, and never the window. @param {number} link */
  bringIntoSight(link) {
    const { scrollDOM, state } = this.view;
    const line = this.view.lineBlockAt(Math.min(this.links[link]?.from ?? 0, state.doc.length));
    const isHidden = line.top < scrollDOM.scrollTop || line.bottom + line.height > scrollDOM.scrollTop + scrollDOM.clientHeight;
    if (isHidden) scrollDOM.scrollTop = line.top - scrollDOM.clientHeight / 3;
  }

  /**
   * The compiler counts from 1, and a column is a whole character.
   * @param {number} number
   * @param {number} column
   */
  #offset(number, column) {
    const { doc } = this.view.state;
    const line = doc.line(Math.min(number, doc.lines));
    return line.from + Array.from(line.text).slice(0, column - 1).join("").length;
  }
}
