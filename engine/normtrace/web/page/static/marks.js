// A refusal, shown beside the fields that it names.

import { element, words } from "./common.js";
import { addRow, controlsOf, fieldNamed, form, isList, others, reveal, rowsOf } from "./form.js";

/** The control for `T`, `site.city`, `courses` or `courses[2].width`. */
function controlNamed(name) {
  const other = rowsOf(others).map(controlsOf).find(([key]) => key.value.trim() === name);
  if (other) return other[1];
  const [, head, number, column] = name.match(/^(.*?)(?:\[(\d+)\]\.(.+))?$/s);
  const field = fieldNamed(head);
  if (!field) return null;
  if (!isList(field)) return controlsOf(field)[0];
  const cells = controlsOf(rowsOf(field)[(number ?? 1) - 1] ?? field);
  return cells.find((cell) => cell.dataset.name === column) ?? cells[0] ?? field.querySelector(".add");
}

function controlToGive({ name, path }) {
  const known = controlNamed(path) ?? controlNamed(name);
  if (known) return known;
  const [key, value] = controlsOf(addRow(others));
  key.value = name;
  return value;
}

let count = 0;

function mark(control, message) {
  const field = control.closest(".field");
  let note = [...field.querySelectorAll(".error")].find((known) => known.textContent === message);
  note ??= field.appendChild(element("p", { className: "error", id: `error-${++count}` }, message));
  control.setAttribute("aria-invalid", "true");
  control.setAttribute("aria-describedby", note.id);
  reveal(control);
}

/** Whether any field was marked. */
export function markRefusal(refusal) {
  for (const missing of refusal.missing ?? []) {
    const control = controlToGive(missing);
    mark(control, words.needed);
    control.closest(".field").querySelector(".hint details")?.setAttribute("open", "");
  }
  const control = refusal.row ? controlsOf(refusal.row)[0] : refusal.node && controlNamed(refusal.node);
  if (control) mark(control, refusal.message);
  const first = form.querySelector("[aria-invalid]");
  first?.focus();
  first?.scrollIntoView({ block: "center" });
  return Boolean(first);
}

export function clearMarks() {
  for (const note of form.querySelectorAll(".error")) note.remove();
  for (const control of form.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}
