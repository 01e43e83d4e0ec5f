// Starts the page.

/* global page, element, startPanes, startStepper */

document.title = `${page.file} · unshift explain`;
element("file").textContent = page.file;

element("theme").addEventListener("click", () => {
  const root = document.documentElement.dataset;
  const dark = root.theme ? root.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  root.theme = dark ? "light" : "dark";
});

startPanes();
startStepper();
