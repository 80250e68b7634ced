// The tables, stacks, queues and heaps at one step.
import { byId, html, reveal } from "./elements.js";
import { changesAt, entryAt, valueAt } from "./timeline.js";

const MOST_COLUMNS = 300, MATRIX_SIDE = 24, MOST_ENTRIES = 60;
const NUMBERED = "#"; // two such tables need not count the same things

/** Up to `most` of the items, with the one at `focus` among them. */
function around(items, focus, most) {
  const first = Math.max(0, Math.min(items.length - most, focus - (most >> 1)));
  return items.slice(first, first + most);
}

export class StatePane {
  constructor(run, onWhy) {
    this.run = run;
    this.pane = byId("state");
    const ask = (event) => {
      const [table, index] = event.target.dataset.cell?.split(" ") ?? [];
      if (!table || (event.key && event.key !== "Enter" && event.key !== "w")) return;
      event.preventDefault();
      onWhy(run.tables[table], Number(index));
    };
    this.pane.onclick = this.pane.onkeydown = ask;
  }

  show(step) {
    this.step = step;
    const { tables, containers, variables } = this.run, focused = document.activeElement?.dataset.cell;
    const parts = [...Map.groupBy(tables, (table) => table.over)].flatMap(([over, alike]) => {
      if (over === "only") {
        return [
          html(
            "p",
            {},
            ...alike.flatMap((
              table,
            ) => [this.heading("b", table), " = ", this.cell("span", table, 0), "   "]),
          ),
        ];
      }
      return over === "pair"
        ? alike.map((table) => this.matrix(table))
        : over === NUMBERED
        ? alike.map((table) => this.rows([table]))
        : [this.rows(alike)];
    });
    const locals = html("p", {}, valueAt(variables, step) ?? "");
    this.pane.replaceChildren(locals, ...containers.map((container) => this.container(container)), ...parts);
    const changed = this.pane.querySelector("td.changed");
    if (changed) reveal(this.pane, changed);
    if (focused) this.pane.querySelector(`[data-cell="${focused}"]`)?.focus();
  }

  heading(tag, { name, meaning }) {
    return html(tag, { title: meaning }, name);
  }

  cell(tag, table, index) {
    const timeline = table.timelines.get(index) ?? [], value = valueAt(timeline, this.step);
    const look = changesAt(timeline, this.step) ? "changed" : value === null ? "muted" : "";
    return html(
      tag,
      { class: look, tabindex: 0, "data-cell": `${this.run.tables.indexOf(table)} ${index}` },
      value ?? "·",
    );
  }

  /** The place among a table's cells of the one that changed last. */
  latest(table) {
    const since = table.cells.map(([, , timeline]) => timeline[entryAt(timeline, this.step)] ?? -2);
    return since.reduce((best, step, at) => step > since[best] ? at : best, 0);
  }

  rows(tables) {
    const [first] = tables, named = new Map(tables.flatMap((table) => table.cells));
    const all = first.over === "vertex"
      ? [...this.run.vertices.entries()]
      : [...named].sort(([a], [b]) => a - b);
    const focus = all.length > MOST_COLUMNS ? first.cells[this.latest(first)][0] : 0;
    const columns = around(all, all.findIndex(([index]) => index === focus), MOST_COLUMNS);
    const headings = html("tr", {}, html("th"), ...columns.map(([, name]) => html("th", {}, name)));
    const row = (table) =>
      html("tr", {}, this.heading("th", table), ...columns.map(([index]) => this.cell("td", table, index)));
    return html("table", {}, headings, ...tables.map(row));
  }

  matrix(table) {
    const names = [...this.run.vertices.entries()], count = names.length;
    const focus = count > MATRIX_SIDE ? table.cells[this.latest(table)][0] : 0;
    const [rows, columns] = [Math.floor(focus / count), focus % count].map((at) =>
      around(names, at, MATRIX_SIDE)
    );
    const headings = html("tr", {}, html("th"), ...columns.map(([, name]) => html("th", {}, name)));
    const row = ([v, name]) =>
      html("tr", {}, html("th", {}, name), ...columns.map(([w]) => this.cell("td", table, v * count + w)));
    const caption = this.heading("caption", table);
    if (count > MATRIX_SIDE) caption.append(", around its last change");
    return html("table", {}, caption, headings, ...rows.map(row));
  }

  container(container) {
    const held = container.entries.filter(([, came, went]) => came <= this.step && this.step < went);
    const shown = held.slice(0, MOST_ENTRIES).flatMap((
      [text, came],
    ) => [" ", html("span", { class: came === this.step ? "changed" : "" }, text)]);
    const more = held.length > MOST_ENTRIES
      ? ` and ${held.length - MOST_ENTRIES} more`
      : held.length
      ? ""
      : " empty";
    return html("p", {}, this.heading("b", container), ...shown, html("span", { class: "muted" }, more));
  }
}
