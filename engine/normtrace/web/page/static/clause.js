// A clause opens beside the derivation, which keeps its place. The links still work as links in a new tab.

import { element, words } from "./common.js";

const dialog = document.getElementById("panel");
const content = dialog.querySelector(".content");

async function open(url) {
  let parts;
  try {
    const page = new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
    parts = page.getElementById("main").childNodes;
  } catch {
    parts = [element("p", { className: "notice bad" }, words.offline)];
  }
  content.replaceChildren(...parts);
  dialog.querySelector(".own-page").href = url;
  if (!dialog.open) dialog.showModal();
  dialog.querySelector("button").focus();
  content.scrollTop = 0;
  // A rule's id is also that of its step in the derivation.
  for (const card of content.querySelectorAll(".card")) {
    card.classList.toggle("wanted", `#${card.id}` === url.hash);
    card.removeAttribute("id");
  }
  content.querySelector(".wanted")?.scrollIntoView({ block: "nearest" });
}

document.addEventListener("click", (event) => {
  if (event.target === dialog) dialog.close();
  const link = event.target.closest("a[href^='/norms/'], a[href^='/rules/']");
  const isRule = link && /^\/(rules\/|norms\/[^/]+\/)/.test(link.pathname);
  if (isRule && !link.matches(".own-page") && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    open(new URL(link.href));
  }
});
