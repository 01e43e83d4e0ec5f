// Saves a part of the page as SVG. It is made of plain rectangles and text, which any slide program reads.

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 8;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function shape(tag, attributes) {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, String(typeof value === "number" ? Math.round(value * 10) / 10 : value));
  }
  return made;
}

/** Any colour of CSS as `#rrggbb`, or `none`. @param {string} colour */
function plainColour(colour) {
  const pixel = new OffscreenCanvas(1, 1).getContext("2d");
  if (!pixel) return colour;
  pixel.fillStyle = colour;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = pixel.getImageData(0, 0, 1, 1).data;
  return alpha === 0 ? "none" : `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, "0")}`;
}

/** The box of an element, if it has a border or a background. @param {Element} part */
function boxesOf(part) {
  const style = getComputedStyle(part);
  const fill = plainColour(style.backgroundColor);
  const stroke = style.borderTopStyle === "none" ? "none" : plainColour(style.borderTopColor);
  if (fill === "none" && stroke === "none") return [];
  const line = { "stroke-width": parseFloat(style.borderTopWidth), "stroke-dasharray": style.borderTopStyle === "dashed" ? "5 4" : "none" };
  return Array.from(part.getClientRects(), ({ x, y, width, height }) =>
    shape("rect", { x, y, width, height, rx: parseFloat(style.borderTopLeftRadius), fill, stroke, ...line }),
  );
}

/**
 * A text for each line that the browser has broken a text node into.
 * @param {Text} node
 * @param {Element} parent
 */
function linesOf(node, parent) {
  /** @type {Array<{ text: string, first: DOMRect, right: number }>} */
  const lines = [];
  const range = new Range();
  for (const { 0: character, index } of node.data.matchAll(/ *\S/gu)) {
    range.setStart(node, index + character.length - character.trimStart().length);
    range.setEnd(node, index + character.length);
    const box = range.getBoundingClientRect();
    const line = lines.at(-1);
    if (line && box.top < line.first.bottom - 2) Object.assign(line, { text: line.text + character, right: box.right });
    else lines.push({ text: character.trimStart(), first: box, right: box.right });
  }
  const style = getComputedStyle(parent);
  const font = { "font-family": style.fontFamily, "font-size": style.fontSize, "font-weight": style.fontWeight };
  return lines.map(({ text, first, right }) => {
    const place = { x: first.left, y: first.top + first.height * 0.8, textLength: right - first.left };
    const drawn = shape("text", { ...place, ...font, fill: plainColour(style.color) });
    // XML has no way to write a control character.
    drawn.textContent = text.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, "\uFFFD");
    return drawn;
  });
}

/**
 * @param {Element} part
 * @returns {SVGElement[]}
 */
function shapesOf(part) {
  const inside = Array.from(part.childNodes).flatMap((child) =>
    child instanceof Text ? linesOf(child, part) : child instanceof Element ? shapesOf(child) : [],
  );
  return [...boxesOf(part), ...inside];
}

/**
 * @param {HTMLElement} pane whose first child is saved
 * @param {string} name of the file
 */
export function saveDrawing(pane, name) {
  const drawing = pane.firstElementChild;
  if (!drawing) return;
  const box = drawing.getBoundingClientRect();
  const [x, y, width, height] = [box.x - MARGIN, box.y - MARGIN, box.width + 2 * MARGIN, box.height + 2 * MARGIN];
  const picture = shape("svg", { width, height, viewBox: [x, y, width, height].join(" ") });
  const paper = plainColour(getComputedStyle(pane).backgroundColor);
  picture.append(shape("rect", { x, y, width, height, fill: paper }), ...shapesOf(drawing));

  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" }));
  link.download = name;
  link.click();
}
