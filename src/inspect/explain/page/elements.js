// Text from the program only ever reaches the document as a text node.

/** @param {string} id */
export function element(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {string} [text]
 */
export function create(tag, className, text = "") {
  const made = document.createElement(tag);
  made.className = className;
  made.textContent = text;
  return made;
}

/**
 * Scrolls `pane`, and never the window, so that the start of `part` is in sight.
 * @param {HTMLElement} pane
 * @param {HTMLElement} part
 */
export function reveal(pane, part) {
  const frame = pane.getBoundingClientRect();
  const box = part.getBoundingClientRect();
  const [start] = part.getClientRects();
  if (!start) return;
  const hidden = box.top < frame.top || Math.min(box.bottom, box.top + frame.height / 2) > frame.bottom;
  if (hidden) pane.scrollTop += box.top - frame.top - Math.max(8, (frame.height - box.height) / 2);
  // As far to the left as leaves the start in sight.
  pane.scrollLeft = Math.max(0, pane.scrollLeft + start.left - frame.right + 96);
}
