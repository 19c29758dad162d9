/**
 * Places go by price, in an augmented Lagrangian scheme. Each worker in turn picks the shifts that pay best after
 * prices, paying more for a job that others have filled, and after each round the prices follow the demand.
 *
 * Under high pressure the picks settle into a near-best rota. Under low pressure the prices settle instead, and
 * give a bound: whatever the prices, no rota has more pairs than the workers' best earnings and the price of all
 * places together. At its lowest, that is as tight as a linear model with weekly patterns. O(pairs) a round.
 */
import type { Model } from "./model";
import type { Aim } from "./objectives";
import { Picker } from "./picker";
import type { Random } from "./search/random";

/** Limits of one kind, which get prices. */
interface Market {
  rowOf: Int32Array;
  room: Int32Array;
  demand: Int32Array;
  price: Float64Array;
  /** A running mean of the price. */
  mean: Float64Array;
  /** Whether one worker alone uses a row, and so meets no pressure from others. */
  isPrivate: boolean;
}

/** A later aim, with what one unit of it is worth against a place. */
export interface Objective {
  aim: Aim;
  worth: number;
}

const FIRST_PRICE = 0.3;
/** Both as shares of the pressure. */
const PRICE_STEP = 0.3;
const NOISE = 0.3;
const SMOOTHING = 0.08;
const ROUNDING = 1e-6;

export class Auction {
  /** The latest picks, which may break a limit. */
  readonly picked: Uint8Array;
  private readonly markets: Market[];
  private readonly picker: Picker;
  /** How many pairs each worker has picked. */
  private readonly loads: Int32Array;
  private weekPicker?: { picker: Picker; key: string };

  constructor(
    private readonly model: Model,
    private readonly random: Random,
  ) {
    this.picked = new Uint8Array(model.size);
    this.picker = new Picker(model, { shifts: false, minutes: false });
    this.loads = new Int32Array(model.room.worker.length);
    this.markets = (["job", "group", "worker", "day"] as const).flatMap((kind) => {
      const rowOf = model[kind];
      const room = model.room[kind];
      const demand = new Int32Array(room.length);
      for (const row of rowOf) demand[row]++;
      // A day with room for one is already among the clashes.
      const binds = room.some((limit, row) => limit < demand[row] && (kind !== "day" || limit > 1));
      const price = new Float64Array(room.length).fill(kind === "job" ? FIRST_PRICE : 0);
      const isPrivate = kind === "worker" || kind === "day";
      return binds || kind === "job"
        ? { rowOf, room, demand: demand.fill(0), price, mean: price.slice(), isPrivate }
        : [];
    });
  }

  /** A round for places alone. Returns how many of the picks have one. */
  round(pressure: number): number {
    const { picker } = this;
    const { first } = this.model;
    for (let u = 0; u < first.length - 1; u++) {
      this.quote(picker.pay, first[u], first[u + 1], pressure);
      picker.pick(first[u], first[u + 1], 0);
      this.take(picker);
    }
    return this.reprice(pressure, 1);
  }

  /** A round in which later aims count too. Loads and hours are priced at a week's end, so it goes a week at a time. */
  roundWith(objectives: Objective[], pressure: number): number {
    const { picked, loads, model } = this;
    const { job, next, earliest, room } = model;
    const picker = this.pickerFor(objectives);
    const { pay, ending } = picker;
    const { demand } = this.markets[0];
    model.weeks.forEach(({ worker, first, end }, week) => {
      this.quote(pay, first, end, pressure);
      const { used } = picker.statesByWeek[week];
      ending.fill(0, 0, used.length);
      for (const { aim, worth } of objectives) {
        const { over, cost } = aim;
        if (over === "pair") for (let pair = first; pair < end; pair++) pay[pair] -= worth * cost(pair, 1);
        else if (over === "job") {
          for (let pair = first; pair < end; pair++)
            pay[pair] -= worth * (cost(job[pair], demand[job[pair]] + 1) - cost(job[pair], demand[job[pair]]));
        } else {
          used.forEach(({ shifts, minutes }, state) => {
            ending[state] -= worth * (over === "week" ? cost(week, minutes) : cost(worker, loads[worker] + shifts));
          });
        }
      }
      used.forEach(({ shifts }, state) => loads[worker] + shifts > room.worker[worker] && (ending[state] = -Infinity));

      // What they have picked in the weeks before and after stays.
      let from = first;
      let later = end;
      for (let pair = earliest[first]; pair < first; pair++) if (picked[pair]) from = Math.max(from, next[pair]);
      while (later < model.first[worker + 1] && !picked[later]) later++;
      for (let pair = from; pair < end; pair++) if (next[pair] > later) pay[pair] = -Infinity;
      picker.pick(Math.min(from, end), end, -Infinity);
      this.take(picker);
    });
    return this.reprice(pressure, Infinity);
  }

  /** No schedule has more pairs. */
  bound(): number {
    const { pay } = this.picker;
    let bound = ROUNDING;
    pay.fill(1);
    for (const { rowOf, room, mean } of this.markets) {
      for (let pair = 0; pair < pay.length; pair++) pay[pair] -= mean[rowOf[pair]];
      for (let row = 0; row < room.length; row++) bound += mean[row] * room[row];
    }
    const { first } = this.model;
    for (let u = 0; u < first.length - 1; u++) bound += this.picker.pick(first[u], first[u + 1], 0);
    return Math.floor(bound);
  }

  private pickerFor(objectives: Objective[]): Picker {
    const [shifts, minutes] = ["worker", "week"].map((over) => objectives.some(({ aim }) => aim.over === over));
    const key = `${shifts} ${minutes}`;
    if (this.weekPicker?.key !== key) this.weekPicker = { key, picker: new Picker(this.model, { shifts, minutes }) };
    return this.weekPicker.picker;
  }

  /** Gives these pairs up, and sets what each would pay. */
  private quote(pay: Float64Array, first: number, end: number, pressure: number): void {
    const { picked, random } = this;
    for (let pair = first; pair < end; pair++) {
      if (picked[pair]) this.count(pair, -1);
      pay[pair] = 1 + NOISE * pressure * (random.fraction() - 0.5);
    }
    for (const { rowOf, room, demand, price, isPrivate } of this.markets) {
      const push = isPrivate ? 0 : pressure;
      for (let pair = first; pair < end; pair++) {
        const row = rowOf[pair];
        const cost = price[row] + push * (demand[row] + 0.5 - room[row]);
        if (cost > 0) pay[pair] -= cost;
      }
    }
  }

  private take({ picked, count }: Picker): void {
    for (let at = 0; at < count; at++) this.count(picked[at], 1);
  }

  private reprice(pressure: number, dearest: number): number {
    for (const { room, demand, price, mean } of this.markets) {
      for (let row = 0; row < room.length; row++) {
        price[row] = Math.min(dearest, Math.max(0, price[row] + PRICE_STEP * pressure * (demand[row] - room[row])));
        mean[row] += SMOOTHING * (price[row] - mean[row]);
      }
    }
    const [{ demand, room }] = this.markets;
    return demand.reduce((sum, wanted, row) => sum + Math.min(wanted, room[row]), 0);
  }

  private count(pair: number, sign: 1 | -1): void {
    this.picked[pair] += sign;
    this.loads[this.model.worker[pair]] += sign;
    for (const { rowOf, demand } of this.markets) demand[rowOf[pair]] += sign;
  }
}
