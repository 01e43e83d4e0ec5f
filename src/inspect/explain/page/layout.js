// The sizes of the cards, and the choice of light or dark.

import { element } from "./elements.js";

const ROOT = document.documentElement;

/** `light` or `dark`; empty while the page follows the system. */
export function chosenTheme() {
  return ROOT.dataset.theme ?? "";
}

/** @param {string} theme */
export function chooseTheme(theme) {
  if (theme === "light" || theme === "dark") ROOT.dataset.theme = theme;
  else delete ROOT.dataset.theme;
}

/** A splitter sets the share of its parent that lies before it, by the pointer or the arrows. @param {HTMLElement} splitter */
function startSplitter(splitter) {
  const parent = splitter.parentElement ?? ROOT;
  const isUpright = splitter.ariaOrientation === "vertical";
  /** @param {number} percent */
  const share = (percent) => {
    splitter.ariaValueNow = String(Math.round(Math.max(15, Math.min(85, percent))));
    parent.style.setProperty("--share", `${splitter.ariaValueNow}%`);
  };
  share(Number(splitter.ariaValueNow));
  splitter.addEventListener("pointerdown", (event) => splitter.setPointerCapture(event.pointerId));
  splitter.addEventListener("pointermove", (event) => {
    if (!splitter.hasPointerCapture(event.pointerId)) return;
    const { x, y, width, height } = parent.getBoundingClientRect();
    share(100 * (isUpright ? (event.clientX - x) / width : (event.clientY - y) / height));
  });
  splitter.addEventListener("keydown", (event) => {
    const by = isUpright ? { ArrowLeft: -5, ArrowRight: 5 }[event.key] : { ArrowUp: -5, ArrowDown: 5 }[event.key];
    if (!by) return;
    event.preventDefault();
    share(Number(splitter.ariaValueNow) + by);
  });
}

/** @param {() => void} onTheme is called when the reader changes it */
export function startLayout(onTheme) {
  element("theme").addEventListener("click", () => {
    const isDark = chosenTheme() ? chosenTheme() === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    chooseTheme(isDark ? "light" : "dark");
    onTheme();
  });
  for (const id of ["between-columns", "between-rows"]) startSplitter(element(id));
  for (const button of document.querySelectorAll(".enlarge")) {
    button.addEventListener("click", () => {
      button.ariaPressed = String(button.closest(".card")?.classList.toggle("enlarged"));
    });
  }
}

/** In a narrow window the stepper is below the other cards. */
export function revealStepper() {
  element("stepper").scrollIntoView({ block: "nearest" });
}
