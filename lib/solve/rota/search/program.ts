/** A rota as a mixed-integer program. A pair's column has the pair's number. */
import type { ModelData } from "highs";
import { appendTo } from "../../../base/lists";
import { Automata, Automaton } from "../problem/automaton";
import { commonDivisor, FORBIDDEN, FREE, LIMITS, type Charge } from "../problem/charge";
import type { Meter, Person } from "../problem/person";
import type { Problem } from "../problem/problem";
import type { Dial, Row } from "../problem/rows";

export interface Terms {
  indices: number[];
  values: number[];
}

/** A level's total. */
export interface Objective extends Terms {
  offset: number;
  /** Set where a square has too many pieces to put in a model. */
  isMissing?: boolean;
}

const MOST_PIECES = 400;
const MOST_MIXES = 60;

const noTerms = (): Terms => ({ indices: [], values: [] });

function put(terms: Terms, index: number, value: number): Terms {
  terms.indices.push(index);
  terms.values.push(value);
  return terms;
}

const copyOf = ({ indices, values }: Terms): Terms => ({ indices: [...indices], values: [...values] });

export class Program {
  /** An entry a level. Limits are rows, and have none. */
  readonly objectives: Objective[];
  readonly data: ModelData & { integrality: Int32Array };
  private readonly columns: { least: number; most: number; isWhole: boolean }[] = [];
  private readonly rows: (Terms & { least: number; most: number })[] = [];
  /** For a pair that is chosen just when another is: that other. */
  readonly leaderOf = new Map<number, number>();

  constructor(private readonly problem: Problem) {
    const { size, aims, rows, people } = problem;
    for (let pair = 0; pair < size; pair++) this.column(1, true);
    this.objectives = aims.map(({ pairCost, offset = 0 }) => {
      const objective = { ...noTerms(), offset };
      for (let pair = 0; pairCost && pair < size; pair++)
        if (pairCost(pair) !== 0) put(objective, pair, pairCost(pair));
      return objective;
    });
    const { start, index, amount } = rows.ofRow;
    const loads = rows.list.map((_, row) => ({
      indices: [...index.subarray(start[row], start[row + 1])],
      values: [...amount.subarray(start[row], start[row + 1])],
    }));
    const stated = new Set(rows.dials.flatMap((dial, at) => this.addIfAllEqual(dial, rows.dials[at + 1], loads)));
    for (const { links, row, factor, least, most } of rows.dials) {
      if (stated.has(row)) continue;
      const dial = this.column(most, true, least);
      put(loads[row], dial, factor);
      for (const link of links) put(loads[link], dial, -1);
    }
    rows.list.forEach((row, at) => {
      if (!stated.has(at)) this.bound(loads[at], rows.dialOf[at] === -1 ? row : { ...row, over: FORBIDDEN });
    });
    rows.list.forEach((row, at) => rows.dialOf[at] === -1 && this.addParityCut(loads[at], row));
    const automata = new Automata(problem);
    for (const person of people) this.addPerson(person, automata);
    this.data = this.compiled();
  }

  /** Whether it states every level up to this one. */
  reaches(level: number): boolean {
    return this.problem.size > 0 && !this.objectives.slice(0, level + 1).some(({ isMissing }) => isMissing);
  }

  /** An entry a column. */
  costsOf(level: number): Float64Array {
    const { indices, values } = this.objectives[level];
    const costs = new Float64Array(this.columns.length);
    indices.forEach((column, at) => (costs[column] += values[at]));
    return costs;
  }

  private compiled(): Program["data"] {
    const { columns, rows } = this;
    const size = { numCols: columns.length, numRows: rows.length };
    const starts = [0];
    for (const { indices } of rows) starts.push(starts[starts.length - 1] + indices.length);
    const indices = rows.flatMap((row) => row.indices);
    const values = rows.flatMap((row) => row.values);
    return {
      ...size,
      colCost: new Float64Array(columns.length),
      colLower: columns.map(({ least }) => least),
      colUpper: columns.map(({ most }) => most),
      integrality: Int32Array.from(columns, ({ isWhole }) => Number(isWhole)),
      rowLower: rows.map(({ least }) => least),
      rowUpper: rows.map(({ most }) => most),
      matrix: { ...size, format: "csr", starts, indices, values },
    };
  }

  private column(most: number, isWhole: boolean = false, least: number = 0): number {
    return this.columns.push({ least, most, isWhole }) - 1;
  }

  private require(terms: Terms, least: number, most: number): void {
    this.rows.push({ ...terms, least, most });
  }

  /**
   * A highest and a lowest that may not differ are stated as equations, which HiGHS takes out of the program. Returns
   * the rows that those replace.
   */
  private addIfAllEqual(highest: Dial, lowest: Dial | undefined, loads: readonly Terms[]): number[] {
    const { list } = this.problem.rows;
    const { high, over } = list[highest.row];
    if (lowest?.row !== highest.row || high !== 0 || over.level !== LIMITS) return [];
    const [first, ...others] = highest.links;
    for (const link of others) {
      const [leader] = loads[first].indices;
      if (leader !== undefined) for (const pair of loads[link].indices) this.leaderOf.set(pair, leader);
      const terms = copyOf(loads[link]);
      loads[first].indices.forEach((pair, at) => put(terms, pair, -loads[first].values[at]));
      this.require(terms, list[first].base - list[link].base, list[first].base - list[link].base);
    }
    return [highest.row, ...highest.links, ...lowest.links];
  }

  /** People who go together fill an odd limit only in the linear program: three places hold one couple, not one and a half. */
  private addParityCut({ indices, values }: Terms, { base, high, over }: Row): void {
    if (over.level !== LIMITS || (high - base) % 2 !== 1 || values.some((value) => value !== 1)) return;
    const counts = new Map<number, number>();
    for (const pair of indices) {
      const leader = this.leaderOf.get(pair) ?? pair;
      counts.set(leader, (counts.get(leader) ?? 0) + 1);
    }
    const couples = noTerms();
    for (const [leader, count] of counts) if (count > 1) put(couples, leader, count >> 1);
    if (2 * couples.values.reduce((sum, value) => sum + value, 0) > high - base)
      this.require(couples, -Infinity, (high - base - 1) / 2);
  }

  /** Charges for how far a sum lies outside its bounds. */
  private bound(sum: Terms, { base, low, high, short, beyond, over }: Row): void {
    const side = (sign: 1 | -1, limit: number, { level, weight }: Charge): void => {
      if (weight === 0 || !Number.isFinite(limit)) return;
      const terms = copyOf(sum);
      if (level !== LIMITS) {
        const excess = this.column(Infinity);
        put(terms, excess, -sign);
        put(this.objectives[level], excess, weight);
      }
      if (sign === 1) this.require(terms, -Infinity, limit - base);
      else this.require(terms, limit - base, Infinity);
    };
    if (low === high && over.level === LIMITS && short.level !== LIMITS) {
      // The sum never passes the bound, so the shortfall needs no column.
      sum.indices.forEach((column, at) => put(this.objectives[short.level], column, -short.weight * sum.values[at]));
      this.objectives[short.level].offset += short.weight * (low - base);
    } else side(-1, low, short);
    side(1, low, beyond);
    side(1, high, over);
  }

  private addPerson(person: Person, automata: Automata): void {
    const { next } = this.problem;
    const { first, end, stepStart, stepOf, meters, uses, automaton } = person;
    // The pairs that clash at one moment make a row, at each moment after which one of them ends.
    const endOf = (pair: number): number => Math.max(next[pair], stepStart[stepOf[pair - first] + 1]);
    let clique: number[] = [];
    for (let last = first; last < end; last++) {
      clique = [...clique.filter((pair) => endOf(pair) > last), last];
      if (clique.length > 1 && clique.some((pair) => endOf(pair) === last + 1))
        this.require({ indices: clique, values: clique.map(() => 1) }, -Infinity, 1);
    }
    const sums = meters.map(noTerms);
    for (let own = 0; own < end - first; own++)
      for (let at = uses.start[own]; at < uses.start[own + 1]; at++)
        put(sums[uses.index[at]], first + own, uses.amount[at]);
    let tallies = 0;
    for (const sequence of automaton.isEmpty ? [] : automata.sequencesOf(person.worker))
      this.addFlow(
        person,
        new Automaton(automata, person.worker, [sequence]),
        sequence.tally ? sums[tallies++] : noTerms(),
      );
    meters.forEach((meter, at) => {
      const { least, most, short, over, square } = meter;
      this.bound(sums[at], { base: 0, low: least > 0 ? least : -Infinity, high: most, short, beyond: FREE, over });
      if (square.weight > 0) this.addSquare(sums[at], meter);
      else if (over.level === LIMITS) this.addMixes(sums[at], most);
    });
  }

  /** One unit flows through the states of a single automaton, and takes the arcs that the chosen pairs call for. */
  private addFlow({ steps, stepStart, closes }: Person, automaton: Automaton, tally: Terms): void {
    let layer = new Map([["0 0", { state: 0, input: 0, into: noTerms() }]]);
    for (let step = 0; step < steps; step++) {
      const byInput = new Map<number, number[]>([[0, []]]);
      for (let pair = stepStart[step]; pair < stepStart[step + 1]; pair++)
        appendTo(byInput, automaton.inputOf(this.problem.job[pair]), pair);
      const links = new Map(
        [...byInput].map(([input, pairs]) => [input, { indices: pairs, values: pairs.map(() => -1) }]),
      );
      const following: typeof layer = new Map();
      for (const node of layer.values()) {
        for (const [added, link] of links) {
          const input = automaton.union(node.input, added);
          const outcome = closes[step] === -1 ? null : automaton.step(node.state, input, closes[step]);
          if (outcome?.charge.units[LIMITS]) continue;
          const arc = this.column(1);
          outcome?.charge.units.forEach((units, level) => units > 0 && put(this.objectives[level], arc, units));
          if (outcome?.charge.counted.length) put(tally, arc, 1);
          const to = outcome ? { state: outcome.state, input: 0 } : { state: node.state, input };
          const head = following.get(`${to.state} ${to.input}`) ?? { ...to, into: noTerms() };
          following.set(`${to.state} ${to.input}`, head);
          put(head.into, arc, 1);
          put(node.into, arc, -1);
          put(link, arc, 1);
        }
        this.require(node.into, step === 0 ? -1 : 0, step === 0 ? -1 : 0);
      }
      for (const [input, link] of links) if (input !== 0) this.require(link, 0, 0);
      layer = following;
    }
  }

  /** A plain sum of hours bounds poorly, so where it can, a limit picks one of the fullest counts of shifts of each length. */
  private addMixes({ indices, values }: Terms, most: number): void {
    const lengths = [...new Set(values)].filter((length) => length > 0).sort((a, b) => b - a);
    let mixes = [{ counts: [] as number[], left: most }];
    for (const length of lengths.length > 1 ? lengths : []) {
      const isLast = length === lengths.at(-1);
      if (mixes.length * (isLast ? 1 : most / length) > MOST_MIXES * 4) return;
      mixes = mixes.flatMap(({ counts, left }) => {
        const choices = [...Array(Math.floor(left / length) + 1).keys()].slice(isLast ? -1 : 0);
        return choices.map((count) => ({ counts: [...counts, count], left: left - count * length }));
      });
    }
    if (lengths.length < 2 || mixes.length > MOST_MIXES) return;
    const picks = mixes.map(() => this.column(1, true));
    this.require({ indices: picks, values: picks.map(() => 1) }, 1, 1);
    lengths.forEach((length, at) => {
      const terms = noTerms();
      indices.forEach((pair, place) => values[place] === length && put(terms, pair, 1));
      mixes.forEach(({ counts }, mix) => counts[at] > 0 && put(terms, picks[mix], -counts[at]));
      this.require(terms, -Infinity, 0);
    });
  }

  /** A convex cost needs no whole numbers: its cheaper pieces fill first. */
  private addSquare(sum: Terms, { square: { level, weight }, target, reach }: Meter): void {
    const objective = this.objectives[level];
    const totals = new Set([0]);
    const unit = sum.values.reduce(commonDivisor, 0);
    const amounts = new Set(sum.values.map((value) => Math.round(value / unit)));
    for (const total of totals)
      for (const amount of amounts)
        if ((total + amount) * unit <= reach && totals.size <= MOST_PIECES) totals.add(total + amount);
    objective.isMissing ||= totals.size > MOST_PIECES;
    const loads = [...totals].sort((a, b) => a - b).map((total) => total * unit || 0);
    const terms = copyOf(sum);
    objective.offset += weight * target ** 2;
    for (let at = 1; at < loads.length; at++) {
      const width = loads[at] - loads[at - 1];
      const piece = this.column(1);
      put(objective, piece, weight * width * (loads[at] + loads[at - 1] - 2 * target));
      put(terms, piece, -width);
    }
    if (!objective.isMissing) this.require(terms, 0, 0);
  }
}
