/** One worker's best-paid shifts, by dynamic programming over their starts and what is used of the week. */
import type { Model } from "./model";
import { MOST_STATES, weekStatesOf, type Tracked, type WeekStates } from "./week-states";

export class Picker {
  /** What each pair pays. The caller sets it. */
  readonly pay: Float64Array;
  /** What it pays to end the last week in each state. The caller may set it. */
  readonly ending: Float64Array;
  /** An entry a week. */
  readonly statesByWeek: WeekStates[];
  /** The first `count` entries are the latest pick. */
  readonly picked: Int32Array;
  count = 0;

  private readonly after: Int16Array[];
  /** A row holds the most that the pairs from one on can earn, by state. The first is `ending`. */
  private readonly table: Float64Array;
  private readonly rowAt: Int32Array;

  constructor(
    private readonly model: Model,
    tracked: Tracked,
  ) {
    const { size, first, minutes, week } = model;
    const statesByWeek = (this.statesByWeek = weekStatesOf(model, tracked));
    this.after = Array.from(minutes, (length, pair) => statesByWeek[week[pair]].after.get(length) ?? new Int16Array());
    const longest = first.reduce((most, start, u) => Math.max(most, start - (first[u - 1] ?? 0)), 0);
    const widest = statesByWeek.reduce((most, { used }) => Math.max(most, used.length), 0);
    this.table = new Float64Array(MOST_STATES + longest * widest);
    this.ending = this.table.subarray(0, MOST_STATES);
    this.rowAt = new Int32Array(longest + 1);
    this.picked = new Int32Array(longest);
    this.pay = new Float64Array(size);
  }

  /**
   * Picks among some of one worker's pairs, and returns what that earns. It keeps to clashes and weekly hours, and
   * ignores every other limit. A pair that pays `floor` or less is passed over.
   */
  pick(first: number, end: number, floor: number): number {
    const { next, week } = this.model;
    const { table, rowAt, pay } = this;
    // A later week starts afresh, in state 0.
    const strideTo = (later: number, pair: number): number => (later >= end || week[later] === week[pair] ? 1 : 0);
    let unused = MOST_STATES;
    rowAt[end - first] = 0;
    for (let pair = end - 1; pair >= first; pair--) {
      const skip = rowAt[pair + 1 - first];
      const skipStride = strideTo(pair + 1, pair);
      const gain = pay[pair];
      if (gain <= floor && skipStride === 1) {
        rowAt[pair - first] = skip;
        continue;
      }
      const take = rowAt[Math.min(end, next[pair]) - first];
      const takeStride = strideTo(next[pair], pair);
      const after = this.after[pair];
      rowAt[pair - first] = unused;
      for (let state = 0; state < after.length; state++) {
        const without = table[skip + skipStride * state];
        const within = after[state] < 0 ? without : gain + table[take + takeStride * after[state]];
        table[unused++] = within > without ? within : without;
      }
    }

    this.count = 0;
    for (let pair = first, state = 0; pair < end;) {
      const isTaken =
        table[rowAt[pair - first] + state] > table[rowAt[pair + 1 - first] + strideTo(pair + 1, pair) * state];
      const following = isTaken ? next[pair] : pair + 1;
      if (isTaken) {
        this.picked[this.count++] = pair;
        state = this.after[pair][state];
      }
      state *= strideTo(following, pair);
      pair = following;
    }
    return table[rowAt[0]];
  }
}
