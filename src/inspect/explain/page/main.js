// Starts the page.

/* global page, element, startPanes, startStepper, selectFirstOperator */

document.title = `${page.file} · unshift explain`;
element("file").textContent = page.file;

element("theme").addEventListener("click", () => {
  const root = document.documentElement.dataset;
  const dark = root.theme ? root.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  root.theme = dark ? "light" : "dark";
});

// An address that ends in #12 opens at that step.
const firstStep = Number.parseInt(location.hash.slice(1), 10) || 0;
startPanes();
startStepper(firstStep);
if (firstStep === 0) selectFirstOperator();
