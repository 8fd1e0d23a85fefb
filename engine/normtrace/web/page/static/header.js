// The language and the date change the address and keep the rest of it.

import { here } from "./common.js";

const language = document.getElementById("language");
language.addEventListener("click", () => (language.href = here({ lang: language.lang })));

const asOf = document.getElementById("as-of");
const date = asOf.elements.date;
asOf.addEventListener("submit", (event) => {
  event.preventDefault();
  location.assign(here({ date: date.value }));
});

// A date that is typed changes with every digit, so it waits for Enter. One that is picked applies at once.
let typed = false;
date.addEventListener("keydown", () => (typed = true));
date.addEventListener("pointerdown", () => (typed = false));
date.addEventListener("change", () => typed || asOf.requestSubmit());
// Left unapplied, it would name an edition that the page does not show.
asOf.addEventListener("focusout", (event) => asOf.contains(event.relatedTarget) || asOf.reset());
asOf.querySelector("button").addEventListener("mousedown", (event) => event.preventDefault());

document.addEventListener("keydown", (event) => {
  if (event.key === "/" && !event.target.closest("input, select")) {
    event.preventDefault();
    document.querySelector("[role=search] input").focus();
  }
});
