// The derivation as a graph. It shows one step's neighbourhood, since hundreds of steps at once say little.

import { element, words } from "./common.js";
import { arrange, reach } from "./layout.js";

const [WIDTH, HEIGHT, ACROSS, DOWN, MARGIN] = [176, 42, 216, 52, 16];
const [RESULTS, EVERYTHING] = ["results", "everything"];
const root = document.getElementById("graph");
const [canvas, chosen] = [".canvas", ".chosen"].map((name) => root.querySelector(name));
const [focus, depth, zoom] = root.querySelectorAll("select, input");
let steps = new Map();
let places = new Map();

function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

const cut = (text, length) => (text.length > length ? `${text.slice(0, length - 1)}…` : text);
const corner = (step) => [MARGIN + places.get(step).column * ACROSS, MARGIN + places.get(step).row * DOWN];

function edge(from, to) {
  const [[left, top], [x2, y2]] = [corner(from), corner(to)];
  const [x1, y1, bend] = [left + WIDTH, top + HEIGHT / 2, Math.min(80, (x2 - left - WIDTH) / 2)];
  const path = shape("path", { d: `M${x1} ${y1}C${x1 + bend} ${y1} ${x2 - bend} ${y2 + HEIGHT / 2} ${x2} ${y2 + HEIGHT / 2}` });
  return Object.assign(path, { ends: [from, to] });
}

function box(step) {
  const [base, subscript] = step.symbol;
  const value = cut(step.value, Math.max(11, 21 - base.length - subscript.length));
  const [x, y] = corner(step);
  const more = (side, cx) => step[side].some((other) => !places.has(other)) ? [shape("circle", { cx, cy: HEIGHT / 2, r: 3.5 })] : [];
  step.box = shape(
    "g",
    {
      class: `tone-${step.tone}${step.result ? " result" : ""}${step.id === focus.value ? " focus" : ""}`,
      transform: `translate(${x} ${y})`, tabindex: -1, role: "button", "data-step": step.id,
    },
    shape("title", {}, `${step.title}: ${step.value}\n${step.citation}`),
    shape("rect", { width: WIDTH, height: HEIGHT, rx: 6 }),
    shape(
      "text", { x: 9, y: 17, class: "symbol" }, cut(base, 21 - value.length),
      shape("tspan", { dy: 3, class: "subscript" }, cut(subscript, 11)),
      shape("tspan", { dy: subscript ? -3 : 0 }, ` = ${value}`),
    ),
    shape("text", { x: 9, y: 34, class: "caption" }, cut(step.title, 27)),
    ...more("uses", 0), ...more("users", WIDTH),
  );
  return step.box;
}

function inView(step) {
  const all = [...steps.values()];
  if (focus.value === EVERYTHING) return all;
  const starts = step ? [step] : all.filter((other) => other.result);
  const near = new Set([...reach(starts, "uses", Number(depth.value)), ...(step ? reach(starts, "users", 1) : [])]);
  return all.filter((other) => near.has(other));
}

function draw() {
  const step = steps.get(focus.value);
  const visible = inView(step);
  places = arrange(visible);
  const corners = visible.map(corner);
  const [width, height] = [WIDTH, HEIGHT].map((size, axis) => Math.max(0, ...corners.map((at) => at[axis])) + size + MARGIN);
  const edges = visible.flatMap((to) => to.uses.filter((from) => places.has(from)).map((from) => edge(from, to)));
  canvas.replaceChildren(shape("svg", { viewBox: `0 0 ${width} ${height}` }, ...edges, ...visible.map(box)));
  zoom.value = Math.max(0.75, Math.min(1, Math.floor((20 * (canvas.clientWidth - 2)) / width) / 20));
  describe(step, visible.length);
  resize();
  const centre = step ?? visible.at(-1);
  if (!centre) return;
  centre.box.tabIndex = 0;
  const [x, y] = corner(centre).map((at) => at * zoom.value);
  canvas.scrollTo(x - canvas.clientWidth / 2, y - canvas.clientHeight / 2);
  highlight(step);
}

function describe(step, count) {
  if (!step) return chosen.replaceChildren(`${focus.selectedOptions[0].text}: ${count} / ${steps.size}`);
  const links = [element("a", { href: step.clause }, step.citation), element("a", { href: `#${step.id}` }, words.to_step)];
  chosen.replaceChildren(element("b", {}, `${step.title}: ${step.value}`), ...links);
}

function resize() {
  const svg = canvas.firstChild;
  for (const side of ["width", "height"]) svg.setAttribute(side, svg.viewBox.baseVal[side] * zoom.value);
}

function highlight(step) {
  for (const path of canvas.querySelectorAll("path")) path.classList.toggle("lit", path.ends.includes(step));
}

function moveTo(step) {
  focus.value = step.id;
  draw();
  step.box.focus({ preventScroll: true });
}

function neighbour(step, key) {
  const { column, row } = places.get(step);
  const candidates = {
    ArrowLeft: step.uses,
    ArrowRight: step.users,
    ArrowUp: [...places].filter(([, at]) => at.column === column && at.row < row).map(([other]) => other),
    ArrowDown: [...places].filter(([, at]) => at.column === column && at.row > row).map(([other]) => other),
  }[key];
  const distance = (other) => Math.abs(places.get(other).row - row);
  return candidates?.filter((other) => places.has(other)).sort((a, b) => distance(a) - distance(b))[0];
}

export function showGraph(nodes) {
  const before = focus.value;
  steps = new Map(nodes.map((node) => [node.id, { ...node, users: [] }]));
  for (const step of steps.values()) {
    step.uses = step.uses.map((id) => steps.get(id));
    for (const used of step.uses) used.users.push(step);
  }
  const all = [...steps.values()];
  const options = [...all.filter((step) => step.result), ...all.filter((step) => !step.result)]
    .map((step) => new Option(`${step.title} (${step.id.split(".").slice(2).join(".")})`, step.id));
  focus.replaceChildren(new Option(words.results, RESULTS), new Option(words.everything, EVERYTHING), ...options);
  const first = all.find((step) => step.leads);
  focus.value = steps.has(before) ? before : (first?.id ?? RESULTS);
  draw();
}

const stepAt = (event) => steps.get(event.target.closest("g")?.dataset.step);
focus.addEventListener("change", draw);
depth.addEventListener("change", draw);
zoom.addEventListener("input", () => {
  const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = canvas;
  resize();
  canvas.scrollTo( // what was in the middle stays there
    ((scrollLeft + clientWidth / 2) / scrollWidth) * canvas.scrollWidth - clientWidth / 2,
    ((scrollTop + clientHeight / 2) / scrollHeight) * canvas.scrollHeight - clientHeight / 2,
  );
});
canvas.addEventListener("click", (event) => stepAt(event) && moveTo(stepAt(event)));
for (const type of ["pointerover", "focusin"]) {
  canvas.addEventListener(type, (event) => highlight(stepAt(event) ?? steps.get(focus.value)));
}
canvas.addEventListener("keydown", (event) => {
  const step = stepAt(event);
  if (!step || !/^(Enter| |Arrow.*)$/.test(event.key)) return;
  event.preventDefault();
  if (event.key.startsWith("Arrow")) neighbour(step, event.key)?.box.focus();
  else moveTo(step);
});
