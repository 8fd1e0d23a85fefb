// The calculation page: the form's case goes to the server, and its derivation comes back.

import "./clause.js";
import { element, here, LINK_LENGTH, post, words } from "./common.js";
import { fill, form, read } from "./form.js";
import { showGraph } from "./graph.js";
import { clearMarks, markRefusal } from "./marks.js";

const { calc, date } = form.dataset;
const examples = JSON.parse(form.dataset.examples);
const [about, answer, refusal, stale, status, derivation, graph, output] =
  ["about", "answer", "refusal", "stale", "status", "derivation", "graph", "output"].map((id) => document.getElementById(id));
let shown = null; // the case whose answer is on the page, and its graph until that is drawn
let latest = 0; // an answer to an earlier request is dropped

function typed() {
  try {
    return JSON.stringify(read());
  } catch {
    return null;
  }
}

/** A draft outlives a reload, or a change of language or date, but only under the address that it was typed at. */
const addressed = () => ["case", "example"].map((name) => new URLSearchParams(location.search).get(name));

function keepDraft() {
  if (shown) answer.classList.toggle("stale", !(stale.hidden = typed() === shown.text));
  const draft = { address: addressed().join(), text: typed(), calculated: Boolean(shown) && stale.hidden };
  try {
    if (draft.text) sessionStorage.setItem(calc, JSON.stringify(draft));
  } catch {} // storage may be full or forbidden
}

function savedDraft() {
  try {
    const draft = JSON.parse(sessionStorage.getItem(calc));
    return draft?.address === addressed().join() ? draft : null;
  } catch {
    return null;
  }
}

function showNothing(message = "") {
  shown = null;
  latest += 1;
  refusal.textContent = message;
  status.textContent = "";
  [refusal.hidden, about.hidden, answer.hidden] = [!message, false, true];
}

async function calculate() {
  const turn = ++latest;
  clearMarks();
  status.textContent = words.working;
  answer.classList.add("stale");
  try {
    const question = read();
    const text = JSON.stringify(question);
    history.replaceState(null, "", here({ example: "", case: encodeURIComponent(text).length < LINK_LENGTH && text }));
    const found = await (await post("/page/derivation", { calc, ...question, date: date || null })).json();
    if (turn !== latest) return;
    shown = { text, question: { calc, ...question, date: found.date }, graph: found.graph };
    derivation.innerHTML = found.html; // the server's templates have escaped every text in it
    [refusal.hidden, about.hidden, answer.hidden] = [true, true, false];
    status.textContent = words.done;
    showView(graph.hidden ? "derivation" : "graph");
    output.scrollTop = 0;
    output.scrollIntoView();
  } catch (error) {
    if (turn !== latest) return;
    const marked = markRefusal(error);
    showNothing(error.missing && marked ? words.fill_in : error.message);
    if (!marked) output.scrollIntoView();
    output.scrollTop = 0;
  }
  keepDraft();
}

function showView(view) {
  [derivation.hidden, graph.hidden] = [view !== "derivation", view !== "graph"];
  for (const button of answer.querySelectorAll("[data-view]")) button.ariaPressed = button.dataset.view === view;
  if (view === "graph" && shown.graph) {
    showGraph(shown.graph);
    shown.graph = null;
  }
}

async function download(button) {
  const { format } = button.dataset;
  status.textContent = words.working;
  try {
    const href = URL.createObjectURL(await (await post("/api/v1/report", shown.question, { format })).blob());
    element("a", { href, download: `${calc}.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    [status.textContent, refusal.hidden] = [words.done, true];
  } catch (error) {
    [status.textContent, refusal.textContent, refusal.hidden] = ["", error.message, false];
    output.scrollTop = 0;
  }
}

form.addEventListener("input", keepDraft);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  calculate();
});
form.addEventListener("click", ({ target }) => {
  if (target.dataset.example) {
    fill(examples[target.dataset.example]);
    calculate();
  } else if (target.id === "clear") {
    fill({});
    clearMarks();
    showNothing();
    history.replaceState(null, "", here({ example: "", case: "" }));
    keepDraft();
  }
});
answer.addEventListener("click", ({ target }) => {
  if (target.dataset.view) showView(target.dataset.view);
  else if (target.dataset.format) download(target);
  else if (target.matches("#graph a[href^='#']")) showView("derivation");
});

try {
  const draft = savedDraft();
  const [linked, example] = addressed();
  const question = draft || linked ? JSON.parse(draft?.text ?? linked) : examples[example];
  fill(question ?? {});
  if (draft ? draft.calculated : question) {
    await calculate();
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }
} catch {
  fill({});
  showNothing(words.bad_link);
}
