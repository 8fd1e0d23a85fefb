// A case into the form's fields and out of them. Values go to the engine as they were typed.

import { Refusal, words } from "./common.js";

export const form = document.getElementById("case");
export const others = document.getElementById("others");
export const fields = [...form.querySelectorAll(".field[data-path]")];
const want = document.getElementById("want");

export const controlsOf = (holder) => [...holder.querySelectorAll("input, select")];
export const rowsOf = (field) => [...field.querySelector("tbody").rows];
export const isList = (field) => field.matches(".records");
export const fieldNamed = (name) => fields.find(({ dataset }) => dataset.name === name || dataset.path === name);

export function addRow(field) {
  const row = field.querySelector("template").content.firstElementChild.cloneNode(true);
  field.querySelector("tbody").append(row);
  return row;
}

export function reveal(control) {
  const group = control.closest("details.group");
  if (group) group.open = true;
}

/** The unit beside a field is hidden when the value has its own. */
function showUnit(control) {
  control.classList.toggle("own-unit", /\d\s*[^\d\s.,e+-]/i.test(control.value));
}

function setValue(control, value) {
  let text = typeof value === "object" ? JSON.stringify(value) : String(value);
  const [, number, unit] = text.match(/^(-?[\d.,]+) (\S+)$/) ?? [];
  if (unit && unit === control.dataset.unit) text = number; // the form shows this unit already
  if (control.options) {
    // A choice spelled another way, or a wrong one, is kept for the engine to judge.
    if (![...control.options].some((option) => option.value === text)) control.add(new Option(text, text));
  }
  control.value = text;
  showUnit(control);
  reveal(control);
}

/** Whether the list's table has a column for all that the value holds. */
function fitsTable(field, value) {
  const names = controlsOf(field.querySelector("template").content).map((control) => control.dataset.name);
  const fits = (record) => record?.constructor === Object && Object.keys(record).every((name) => names.includes(name));
  return Array.isArray(value) && value.length > 0 && value.every(fits);
}

function fillList(field, records) {
  field.querySelector("tbody").replaceChildren();
  for (const record of records) {
    for (const control of controlsOf(addRow(field))) {
      if (record[control.dataset.name] != null) setValue(control, record[control.dataset.name]);
    }
  }
}

/** What has no field of its own goes among the other values, so nothing is lost. */
export function fill({ given, want: wanted }) {
  form.reset();
  controlsOf(form).forEach(showUnit);
  others.querySelector("tbody").replaceChildren();
  for (const list of fields.filter(isList)) fillList(list, Array(Number(list.dataset.rows)).fill({}));
  const taken = new Set();
  for (const [name, value] of Object.entries(given ?? {})) {
    if (value === null) continue;
    const field = taken.has(fieldNamed(name)) ? null : fieldNamed(name);
    taken.add(field);
    if (field && !isList(field)) setValue(controlsOf(field)[0], value);
    else if (field && fitsTable(field, value)) fillList(field, value);
    else controlsOf(addRow(others)).forEach((control, place) => setValue(control, [name, value][place]));
  }
  if (wanted?.length) setValue(want, [wanted].flat().join(", "));
}

const isBlank = (row) => controlsOf(row).every((control) => !control.value.trim());

function recordOf(row) {
  const typed = controlsOf(row).filter((control) => control.value.trim());
  return Object.fromEntries(typed.map((control) => [control.dataset.name, control.value.trim()]));
}

function valueOf(field) {
  if (!isList(field)) return controlsOf(field)[0].value.trim();
  const rows = rowsOf(field);
  if (!rows.length) return Number(field.dataset.rows) ? [] : ""; // a required list that was emptied is given as empty
  return rows.every(isBlank) ? "" : rows.map(recordOf);
}

function otherValue(text) {
  try {
    return text.startsWith("[") ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

export function read() {
  const given = new Map(fields.map((field) => [field.dataset.name, valueOf(field)]).filter(([, value]) => value));
  for (const row of rowsOf(others).filter((row) => !isBlank(row))) {
    const [name, value] = controlsOf(row).map((control) => control.value.trim());
    if (!name || !value || given.has(name)) {
      throw new Refusal({ message: !name ? words.unnamed : !value ? words.needed : words.twice, row });
    }
    given.set(name, otherValue(value));
  }
  return { given: Object.fromEntries(given), want: want.value.trim() || null };
}

form.addEventListener("input", ({ target }) => target !== form && showUnit(target));
form.addEventListener("click", ({ target }) => {
  const field = target.closest(".field");
  if (target.matches(".add")) controlsOf(addRow(field))[0].focus();
  else if (target.matches(".remove")) {
    target.closest("tr").remove();
    field.querySelector(".add").focus();
  } else return;
  form.dispatchEvent(new Event("input"));
});
