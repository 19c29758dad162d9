/** What one try at a better rota starts from, is asked, and answers. All of it is plain data, so another thread can do it. */
import type { Bidder } from "../pricing/pricer";
import type { Picks } from "../problem/schedule";
import type { Weighing } from "./weights";

export interface Totalled {
  rota: Picks[];
  total: number;
}

/** One of the rotas in a worker's blend. */
export interface Share {
  picks: Picks;
  /** What it costs by itself. */
  cost: number;
  share: number;
}

export interface Seat extends Omit<Bidder, "person"> {
  worker: number;
  blend: Share[];
}

/** The settled prices, and each worker's diagram and blend at those. */
export interface Root {
  weighing: Weighing;
  seats: Seat[];
  multipliers: Float64Array;
}

/** Which part of the rota is freed: all of it, some people, some days, some of both, or where it parts from the blends. */
export type Part = "whole" | "people" | "days" | "both" | "doubt";

export interface Task {
  method: "auction" | "dive" | "anneal";
  part: Part;
  /** Roughly the share of the rota that is freed. */
  size: number;
  /** Of an auction. */
  rounds: number;
  seed: number;
  from: Totalled;
  /** A total that cannot be beaten. */
  least: number;
}

export interface Answer {
  found: Totalled | null;
  /** Whether the part seems to hold nothing better, so that a larger one is worth trying. */
  isExhausted: boolean;
  work: number;
}
