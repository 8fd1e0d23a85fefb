// Each file goes to the server byte for byte: reading it here first would hide a key that stands twice.

import { element, lang, LINK_LENGTH, post, words } from "./common.js";

const drop = document.getElementById("drop");
const picker = drop.querySelector("input");
const TONES = { verified: "good", altered: "bad", rules_changed: "warn", refused: "bad" };

async function formLink(file) {
  const { calc, given, want, date } = JSON.parse(await file.text());
  const query = new URLSearchParams({ lang, date, case: JSON.stringify({ given, want }) });
  if (String(query).length > LINK_LENGTH) return "";
  return element("a", { href: `/calc/${encodeURIComponent(calc)}?${query}` }, words.open_form);
}

async function verify(file) {
  const [heading, text] = [element("strong", {}, file.name), element("p", {}, words.working)];
  const notice = element("section", { className: "notice" }, heading, text);
  document.getElementById("verdicts").prepend(notice);
  const verdict = await post("/api/v1/verify", file).then(
    (response) => response.json(),
    (error) => ({ status: "refused", message: error.message }),
  );
  notice.classList.add(TONES[verdict.status]);
  heading.textContent = `${file.name}: ${words[verdict.status]}`;
  text.textContent = verdict.message;
  if (verdict.status !== "refused") notice.append(await formLink(file).catch(() => ""));
}

async function verifyAll(files) {
  for (const file of files) await verify(file);
}

picker.addEventListener("change", () => {
  verifyAll([...picker.files]);
  picker.value = "";
});
document.addEventListener("dragover", (event) => {
  event.preventDefault();
  drop.classList.add("over");
});
document.addEventListener("dragleave", () => drop.classList.remove("over"));
document.addEventListener("drop", (event) => {
  event.preventDefault();
  drop.classList.remove("over");
  verifyAll([...event.dataTransfer.files]);
});
