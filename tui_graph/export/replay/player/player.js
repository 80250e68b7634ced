// The position in the run, and the buttons and keys that move it.
import { Drawing } from "./drawing.js";
import { byId, html, showDialog } from "./elements.js";
import { StatePane } from "./state.js";
import { CodePane, TracePane } from "./trace.js";
import { showWhy } from "./why.js";

const packed = Uint8Array.from(atob(byId("recording").textContent), (letter) => letter.charCodeAt(0));
const run = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")))
  .json();
for (const table of run.tables) {
  table.timelines = new Map(table.cells.map(([index, , timeline]) => [index, timeline]));
}

const { depth } = run.steps, last = depth.length - 1;
let step = 0, overlay = 0, isQuiz = false, pause = 800, timer = null, addressTimer = null;

const seen = () => (isQuiz ? step : last) + 1;
const why = (cells) => showWhy(run, cells, step, seen(), goTo);
const drawing = new Drawing(
  run,
  (v) => why(run.tables.filter((t) => t.over === "vertex").map((t) => [t, v])),
);
const panes = [
  drawing,
  new TracePane(run, goTo),
  new CodePane(run),
  new StatePane(run, (...cell) => why([cell])),
];

function show(wanted) {
  step = Math.max(0, Math.min(last, wanted));
  for (const pane of panes) pane.show(step, seen());
  byId("explanation").replaceChildren(
    step === run.opening && run.fault ? html("strong", { class: "fault" }, `${run.fault} `) : "",
    step === last ? html("strong", {}, `${run.answer} `) : "",
    run.steps.why[step] || run.steps.text[step],
  );
  byId("slider").value = step;
  byId("counter").value = `step ${step} of ${last}`;
  // Browsers refuse an address that changes too often, and a notebook's frame has none.
  clearTimeout(addressTimer);
  if (location.protocol !== "about:") {
    addressTimer = setTimeout(() => history.replaceState(null, "", `#step=${step}`), 200);
  }
}

function setPlaying(isPlaying) {
  clearInterval(timer);
  timer = isPlaying ? setInterval(() => step < last ? show(step + 1) : setPlaying(false), pause) : null;
  byId("play").textContent = isPlaying ? "Pause" : "Play";
}

function goTo(wanted) {
  setPlaying(false);
  show(wanted);
}

function play() {
  if (!timer && step === last) show(0);
  setPlaying(!timer);
}

function changePace(factor) {
  pause = Math.max(12, Math.min(3200, pause * factor));
  setPlaying(Boolean(timer));
}

/** To the nearest step in one direction that is nested no deeper than `level`. */
function toLevel(way, level) {
  let at = step + way;
  while (at > 0 && at < last && depth[at] > level) at += way;
  goTo(at);
}

function chooseOverlay(number) {
  overlay = number % run.drawings.length;
  drawing.choose(overlay);
  byId("overlay").textContent = `Show: ${run.drawings[(overlay + 1) % run.drawings.length].name}`;
  drawing.show(step);
}

function toggleQuiz() {
  isQuiz = !isQuiz;
  byId("quiz").setAttribute("aria-pressed", isQuiz);
  show(step);
}

function toggleTheme() {
  const { style } = document.documentElement;
  const isDark = style.colorScheme
    ? style.colorScheme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
}

function showKeys() {
  const rows = ACTIONS.map(([keys, title]) => html("tr", {}, html("td", {}, keys), html("td", {}, title)));
  showDialog(
    html("table", {}, ...rows),
    html("p", {}, "Tab goes to a vertex or a cell. There, w or Enter asks why, as a click does."),
  );
}

// Keys, title, the button if there is one, and the action.
const ACTIONS = [
  [". →", "Step forward", "forward", () => goTo(step + 1)],
  [", ←", "Step back", "back", () => goTo(step - 1)],
  ["space", "Play or pause", "play", play],
  ["+ =", "Play faster", null, () => changePace(.5)],
  ["-", "Play slower", null, () => changePace(2)],
  [">", "Step over what is nested", null, () => toLevel(1, depth[step])],
  ["<", "Step back over what is nested", null, () => toLevel(-1, depth[step])],
  ["u", "Back up to the caller", null, () => depth[step] && toLevel(-1, depth[step] - 1)],
  ["U", "Forward out of this call", null, () => toLevel(1, depth[step] - 1)],
  ["{ Home", "First step", "first", () => goTo(0)],
  ["} End", "Last step", "last", () => goTo(last)],
  ["]", "Zoom in", null, () => drawing.zoom(1.3)],
  ["[", "Zoom out", null, () => drawing.zoom(1 / 1.3)],
  ["0", "Fit the drawing", null, () => drawing.fit()],
  ["x", "Draw the residual network, or the flow", "overlay", () => chooseOverlay(overlay + 1)],
  ["Q", "Quiz: hide what comes next", "quiz", toggleQuiz],
  ["t", "Light or dark", "theme", toggleTheme],
  ["?", "These keys", "help", showKeys],
];

for (const [, , button, action] of ACTIONS) if (button) byId(button).onclick = action;
document.onkeydown = (event) => {
  const key = { " ": "space", ArrowRight: "→", ArrowLeft: "←" }[event.key] ?? event.key;
  const action = ACTIONS.find(([keys]) => keys.split(" ").includes(key))?.[3];
  const isBrowsers = event.metaKey || event.ctrlKey !== event.altKey; // both together are AltGr
  if (!action || isBrowsers || byId("dialog").open) return;
  event.preventDefault();
  action();
};
byId("slider").max = last;
byId("slider").oninput = (event) => goTo(Number(event.target.value));
byId("overlay").hidden = run.drawings.length < 2;

const openAddress = () => goTo(Number(/^#step=(\d+)$/.exec(location.hash)?.[1] ?? run.opening));
addEventListener("hashchange", openAddress);
chooseOverlay(0);
openAddress();
