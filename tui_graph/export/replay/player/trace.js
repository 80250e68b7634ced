// The indented trace, of which only the rows in view exist, and the code.
import { byId, html, reveal } from "./elements.js";

const DEEPEST_INDENT = 32;

export class TracePane {
  constructor(run, goTo) {
    this.run = run;
    this.pane = byId("trace");
    this.pane.onscroll = () => this.fill();
    this.pane.onclick = (event) => event.target.dataset.step && goTo(Number(event.target.dataset.step));
    new ResizeObserver(() => this.count && this.show(this.step, this.count)).observe(this.pane);
  }

  get rowHeight() {
    return 1.5 * parseFloat(getComputedStyle(document.documentElement).fontSize);
  }

  /** `count` is how many of the steps may be seen. */
  show(step, count) {
    Object.assign(this, { step, count });
    const { pane, rowHeight } = this, top = step * rowHeight;
    byId("rows").style.height = `${count * rowHeight}px`;
    if (top < pane.scrollTop || top + 2 * rowHeight > pane.scrollTop + pane.clientHeight) {
      pane.scrollTop = top - pane.clientHeight / 2;
    }
    this.fill();
  }

  fill() {
    const { pane, rowHeight } = this, { kind, depth, text } = this.run.steps, rows = [];
    const first = Math.max(0, Math.floor(pane.scrollTop / rowHeight) - 3);
    const end = Math.min(this.count, first + pane.clientHeight / rowHeight + 7);
    for (let at = first; at < end; at++) {
      const when = at === this.step ? "now" : at > this.step ? "later" : "";
      const indent = "  ".repeat(Math.min(depth[at], DEEPEST_INDENT)) +
        (depth[at] > DEEPEST_INDENT ? `[${depth[at]}] ` : "");
      const attributes = {
        class: `${this.run.kinds[kind[at]].role} ${when}`,
        style: `top: ${at * rowHeight}px`,
        "data-step": at,
      };
      rows.push(html("div", attributes, indent + text[at]));
    }
    byId("rows").replaceChildren(...rows);
  }
}

export class CodePane {
  constructor(run) {
    this.run = run;
    const margin = (at) => run.isFile ? `${String(at + 1).padStart(String(run.code.length).length)} ` : "";
    this.lines = run.code.map((line, at) => html("div", {}, html("span", {}, margin(at)), line));
    byId("code").replaceChildren(...this.lines);
  }

  show(step) {
    const lit = this.run.kinds[this.run.steps.kind[step]].lines;
    this.lines.forEach((line, at) => line.classList.toggle("now", lit.includes(at + 1)));
    if (this.lines[lit[0] - 1]) reveal(byId("code"), this.lines[lit[0] - 1]);
  }
}
