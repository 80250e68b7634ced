// The drawing: vertices that can be dragged, on a plane that can be moved and zoomed.
import { byId, html, svg } from "./elements.js";
import { valueAt } from "./timeline.js";

const RADIUS = 20, LETTER = 9, LONGEST = 24, BEND = 44, ARROW = 12, CROWDED = 60;
const WEIGHT_PLACES = [.5, .36, .64, .26, .74], WEIGHT_ROOM = 26; // along an edge, and between two weights

export class Drawing {
  constructor(run, onWhy) {
    this.run = run;
    this.root = byId("drawing");
    this.points = run.positions.map(([x, y]) => ({ x, y }));
    const names = run.vertices.map((name) => name.length > LONGEST ? `…${name.slice(1 - LONGEST)}` : name);
    this.numbers = run.numbers.map((name) => run.tables.find((table) => table.name === name).timelines);
    const longest = (timeline = []) =>
      timeline.reduce((most, text, at) => at % 2 ? Math.max(most, text?.length ?? 0) : most, 0);
    const letters = (v) => this.numbers.reduce((sum, timelines) => sum + longest(timelines.get(v)) + 1, -1);
    this.halves = names.map((name, v) =>
      Math.max(RADIUS, (LETTER * Math.max(name.length, letters(v))) / 2 + 10)
    );
    this.vertices = names.map((name, v) => this.makeVertex(name, v, onWhy));
    this.listenToPointer(onWhy);
    this.fit();
  }

  makeVertex(name, v, onWhy) {
    const half = this.halves[v], label = this.run.vertices[v];
    const node = svg(
      "g",
      { "data-vertex": v, tabindex: 0, role: "button", "aria-label": label },
      svg("title", {}, label),
      svg("rect", { x: -half, y: -RADIUS, width: 2 * half, height: 2 * RADIUS, rx: RADIUS }),
      svg("text", { class: "name" }, name),
      svg("text", { class: "values", y: 8 }),
      svg("text", { class: "group", x: half + 6, y: RADIUS }),
    );
    node.onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== "w") return;
      event.preventDefault();
      onWhy(v);
    };
    return node;
  }

  /** One of the run's drawings, such as the flow or the residual network. */
  choose(number) {
    const drawn = this.drawn = this.run.drawings[number], bundles = new Map();
    this.edges = drawn.ends.map(([v, w]) => {
      const key = `${Math.min(v, w)} ${Math.max(v, w)}`, bundle = bundles.get(key) ?? { size: 0 };
      bundles.set(key, bundle);
      const node = svg("g", {}, svg("path"), svg("polygon"));
      return { v, w, bundle, rank: bundle.size++, node, weight: svg("text") };
    });
    const group = (nodes) => nodes.reduce((all, node) => (all.append(node), all), svg("g"));
    this.root.replaceChildren(
      ...[this.edges.map((e) => e.node), this.edges.map((e) => e.weight), this.vertices].map(group),
    );
    this.root.classList.toggle("crowded", bundles.size > CROWDED);
    this.points.forEach((_, v) => this.placeVertex(v));
    this.edges.forEach((edge) => this.placeEdge(edge));
    const sample = (kind) =>
      kind === "vertex"
        ? svg("rect", { x: 6, y: 3, width: 20, height: 14, rx: 7 })
        : svg("path", { d: "M2,10h28" });
    byId("legend").replaceChildren(
      ...drawn.legend.map(([kind, look, word]) =>
        html("span", {}, svg("svg", { viewBox: "0 0 32 20", class: `${kind} ${look}` }, sample(kind)), word)
      ),
      this.numbers.length ? `Vertices show ${this.run.numbers.join("/")}. ` : "",
      drawn.numbersGroups && drawn.groups.some((timeline) => timeline.length) ? `#n is a vertex's ${this.run.group}. ` : "",
      drawn.caption,
    );
  }

  show(step) {
    const { looks, groups, edgeLooks, labels } = this.drawn, near = new Set();
    this.vertices.forEach((node, v) => {
      const look = valueAt(looks[v], step), group = valueAt(groups[v], step);
      const values = this.numbers.map((timelines) => valueAt(timelines.get(v) ?? [], step));
      const text = values.some((value) => value !== null) ? values.map((value) => value ?? "").join("/") : "";
      if (look === "current") near.add(v);
      node.setAttribute("class", `vertex ${look}`);
      node.style.setProperty("--tint", group === null ? "" : `hsl(${(group * 137.5 + 30) % 360} 100% 45%)`);
      const [, , name, numbers, badge] = node.children;
      name.setAttribute("y", text ? -8 : 0);
      numbers.textContent = text;
      badge.textContent = group === null || !this.drawn.numbersGroups ? "" : `#${group}`;
    });
    this.edges.forEach((edge, e) => {
      const look = valueAt(edgeLooks[e], step) ?? "absent", label = valueAt(labels[e], step) ?? "";
      const isNear = near.has(edge.v) || near.has(edge.w) || look === "result",
        shown = `${look} ${isNear} ${label}`;
      if (shown === edge.shown) return;
      edge.shown = shown;
      edge.node.setAttribute("class", `edge ${look}`);
      edge.weight.setAttribute("class", isNear ? "weight near" : "weight");
      edge.weight.textContent = label;
    });
  }

  placeVertex(v) {
    this.vertices[v].setAttribute("transform", `translate(${this.points[v].x} ${this.points[v].y})`);
  }

  placeEdge(edge) {
    const { v, w, bundle, rank, node, weight } = edge;
    const a = this.points[v], b = this.points[w], reach = 72 + 24 * rank;
    const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    const bend = (BEND * (rank - (bundle.size - 1) / 2) * (v < w ? 1 : -1)) / length;
    const middle = { x: (a.x + b.x) / 2 - (b.y - a.y) * bend, y: (a.y + b.y) / 2 + (b.x - a.x) * bend };
    const [first, second] = v === w
      ? [-1, 1].map((side) => ({ x: a.x + (side * reach) / 2, y: a.y + reach }))
      : [middle, middle];
    const start = this.rim(v, first),
      tip = this.rim(w, second),
      angle = Math.atan2(tip.y - second.y, tip.x - second.x);
    const behind = (turn, by) =>
      `${tip.x - by * Math.cos(angle + turn)},${tip.y - by * Math.sin(angle + turn)}`;
    const controls = v === w ? `C${first.x},${first.y} ${second.x},${second.y}` : `Q${middle.x},${middle.y}`;
    node.firstChild.setAttribute(
      "d",
      `M${start.x},${start.y} ${controls} ${behind(0, this.drawn.directed ? ARROW - 3 : 0)}`,
    );
    if (this.drawn.directed) {
      node.lastChild.setAttribute("points", `${behind(0, 0)} ${behind(.42, ARROW)} ${behind(-.42, ARROW)}`);
    }
    const along = (t, axis) =>
      (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * middle[axis] + t * t * tip[axis];
    const places = v === w
      ? [{ x: a.x, y: a.y + .8 * reach }]
      : WEIGHT_PLACES.map((t) => ({ x: along(t, "x"), y: along(t, "y") }));
    const others = this.edges.length > 2 * CROWDED
      ? []
      : this.edges.filter((other) => other !== edge && other.at);
    const isFree = ({ x, y }) => others.every(({ at }) => Math.hypot(at.x - x, at.y - y) > WEIGHT_ROOM);
    edge.at = places.find(isFree) ?? places[0];
    for (const axis of "xy") weight.setAttribute(axis, edge.at[axis]);
  }

  /** Where a line from a vertex toward a point leaves its outline. */
  rim(v, toward) {
    const { x, y } = this.points[v], dx = toward.x - x, dy = toward.y - y;
    const scale = 1 / (Math.hypot(dx / (this.halves[v] + 3), dy / (RADIUS + 3)) || 1);
    return { x: x + dx * scale, y: y + dy * scale };
  }

  fit() {
    const xs = this.points.map((p) => p.x),
      ys = this.points.map((p) => p.y),
      margin = 30 + Math.max(RADIUS, ...this.halves);
    const left = Math.min(...xs), right = Math.max(...xs), top = Math.min(...ys), bottom = Math.max(...ys);
    const hasLoops = this.run.drawings[0].ends.some(([v, w]) => v === w);
    this.view = { x: (left + right) / 2 || 0, y: (top + bottom) / 2 || 0 };
    this.size = {
      x: Math.max(380, right - left + 2 * margin),
      y: Math.max(240, bottom - top + (hasLoops ? 170 : 70)),
    };
    this.zoom(1);
  }

  zoom(factor, around = this.view) {
    for (const axis of "xy") {
      this.view[axis] = around[axis] + (this.view[axis] - around[axis]) / factor;
      this.size[axis] /= factor;
    }
    const { view, size } = this;
    this.root.setAttribute("viewBox", `${view.x - size.x / 2} ${view.y - size.y / 2} ${size.x} ${size.y}`);
  }

  listenToPointer(onWhy) {
    const root = this.root,
      pointOf = (e) => new DOMPoint(e.clientX, e.clientY).matrixTransform(root.getScreenCTM().inverse());
    let held = null;
    root.onpointerdown = (event) => {
      const v = event.target.closest("[data-vertex]")?.dataset.vertex;
      held = { v: v && Number(v), at: pointOf(event), event };
      root.setPointerCapture(event.pointerId);
    };
    root.onpointermove = (event) => {
      if (!held || (!held.moved && Math.hypot(event.x - held.event.x, event.y - held.event.y) < 5)) return;
      const { x, y } = pointOf(event), v = held.v;
      held.moved = true;
      if (v === undefined) {
        this.view = { x: this.view.x + held.at.x - x, y: this.view.y + held.at.y - y };
        return this.zoom(1);
      }
      this.points[v] = { x, y };
      this.placeVertex(v);
      this.edges.filter((edge) => edge.v === v || edge.w === v).forEach((edge) => this.placeEdge(edge));
    };
    root.onpointerup = root.onpointercancel = (event) => {
      if (event.type === "pointerup" && held?.v !== undefined && !held.moved) onWhy(held.v);
      held = null;
    };
    root.onwheel = (event) => {
      event.preventDefault();
      this.zoom(event.deltaY < 0 ? 1.15 : 1 / 1.15, pointOf(event));
    };
  }
}
