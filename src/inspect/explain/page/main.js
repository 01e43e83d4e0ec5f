// Starts the page of `explain`. The playground starts the same views in its own way.

import { followAddress, shortAddress, soon, viewOf } from "./address.js";
import { element } from "./elements.js";
import { chooseTheme, revealStepper, startLayout } from "./layout.js";
import { Listing } from "./listing.js";
import { Stepper } from "./stepper.js";
import { Translation } from "./translation.js";

/** @type {import("./data.js").Page} */
const page = JSON.parse(element("data").textContent ?? "");
const listing = new Listing(page.source);
const translation = new Translation(listing);
const stepper = new Stepper((step) => {
  translation.follow(step);
  updateAddress();
});

function updateAddress() {
  const tab = translation.tab === page.forms[0].key ? "" : translation.tab;
  const address = shortAddress(stepper.position, tab);
  soon(() => history.replaceState(null, "", address));
}

function showForm() {
  translation.show(page.forms.find((form) => form.key === translation.tab) ?? page.forms[0]);
}

document.title = `${page.file} · unshift explain`;
element("file").textContent = page.file;
startLayout(updateAddress);
translation.link(page);
translation.listenTo(listing.pane, "source");
translation.addTabs(page.forms, () => {
  showForm();
  updateAddress();
});
followAddress((fields) => {
  const { step, tab, theme } = viewOf(fields);
  chooseTheme(theme);
  translation.openTab(tab);
  showForm();
  translation.follow(stepper.load(page, step));
  // With no step to show, an operator is what the reader came for.
  if (step === 0 && !page.steps[0].fails) translation.select(listing.firstOperator());
  else revealStepper();
});
