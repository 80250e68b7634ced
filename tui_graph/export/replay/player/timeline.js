// A timeline is a step and the value from then on, then the next step and its value, and so on.

/** The place of the entry that holds at a step, or -2 before the first. */
export function entryAt(timeline, step) {
  let low = 0, high = timeline.length / 2;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (timeline[2 * middle] <= step) low = middle + 1;
    else high = middle;
  }
  return 2 * low - 2;
}

export const valueAt = (timeline, step) => timeline[entryAt(timeline, step) + 1] ?? null;

export const changesAt = (timeline, step) => timeline[entryAt(timeline, step)] === step;
