// Why a cell has its value: each value that it takes, with the step that gave it.
import { byId, html, showDialog } from "./elements.js";
import { entryAt } from "./timeline.js";

function cellName(run, table, index) {
  const { vertices } = run, count = vertices.length;
  if (table.over === "only") return table.name;
  if (table.over === "vertex") return `${table.name}[${vertices[index]}]`;
  if (table.over === "pair") {
    return `${table.name}[${vertices[Math.floor(index / count)]},${vertices[index % count]}]`;
  }
  const alike = run.tables.filter(({ over }) => over === table.over).flatMap(({ cells }) => cells);
  return `${table.name}[${[...table.cells, ...alike].find(([own]) => own === index)[1]}]`;
}

/** `cells` are pairs of a table and an index. Values from `count` steps on stay hidden. */
export function showWhy(run, cells, step, count, goTo) {
  const parts = cells.flatMap(([table, index]) => {
    const timeline = table.timelines.get(index) ?? [], standing = entryAt(timeline, step), reasons = [];
    for (let at = 0; at < timeline.length && timeline[at] < count; at += 2) {
      const [since, value] = timeline.slice(at, at + 2);
      const reason = since < 0
        ? "from the start"
        : `at step ${since}: ${run.steps.why[since] || run.steps.text[since]}`;
      const button = html(
        "button",
        { class: at === standing ? "now" : "" },
        html("b", {}, value ?? "no value"),
        ` ${reason}`,
      );
      button.onclick = () => {
        byId("dialog").close();
        goTo(since);
      };
      reasons.push(button);
    }
    const heading = html(
      "h2",
      {},
      cellName(run, table, index),
      html("span", { class: "muted" }, `: ${table.meaning}`),
    );
    return [heading, ...(reasons.length ? reasons : ["It has no value."])];
  });
  showDialog(...(parts.length ? parts : ["This run keeps no table over the vertices."]));
}
