// The source of `explain`, with line numbers.

import { drawCode, linksIn, markOnly, openLink } from "./code.js";
import { create, element, reveal } from "./elements.js";

/** @import { Marked } from "./data.js" */

export class Listing {
  #scroller = element("listing");
  pane = create("pre", "code");

  /** @param {Marked} source */
  constructor(source) {
    this.pane.id = "source";
    drawCode(this.pane, source, openLink);
    const lines = (this.pane.textContent ?? "").replace(/\n$/, "").split("\n");
    const numbers = create("pre", "code line-numbers", lines.map((_, index) => index + 1).join("\n"));
    numbers.ariaHidden = "true";
    this.#scroller.append(numbers, this.pane);
  }

  /** The link of the first control operator, or else of the first expression. */
  firstOperator() {
    const operator = this.pane.querySelector(".link > .control")?.parentElement ?? linksIn(this.pane)[0];
    return operator ? Number(operator.dataset.link) : null;
  }

  /** @param {number | null} link */
  light(link) {
    markOnly(this.pane, "lit", linksIn(this.pane, link));
  }

  /**
   * @param {number | null} link
   * @param {boolean} fails
   */
  markRunning(link, fails) {
    markOnly(this.pane, "running", linksIn(this.pane, link));
    markOnly(this.pane, "failed", fails ? linksIn(this.pane, link) : []);
  }

  /** @param {number} link */
  bringIntoSight(link) {
    for (const part of linksIn(this.pane, link)) reveal(this.#scroller, part);
  }
}
