import { Ints } from "./ints";

/**
 * One worker's possible rotas as a decision diagram: a layer of nodes for each step, and a path from the first node to
 * the last for each rota. An arc carries a move, which is a rest or a choice among pairs that are alike to the rules.
 */
export interface Diagram {
  /** Where each step's nodes start. The last node is alone in its layer. */
  layerStart: Int32Array;
  /** Where each node's arcs start. */
  arcStart: Int32Array;
  head: Int32Array;
  move: Int32Array;
  /** Where each move's pairs start in `options`. Pairs are counted from the worker's first. */
  optionStart: Int32Array;
  options: Int32Array;
  moveCost: Float64Array;
  /** By move: the automaton's charge, which says what it adds to the tallies. */
  moveCharge: Int32Array;
  /** By charge: the tallies that it adds 1 to. */
  counted: readonly (readonly number[])[];
  /** Every pair that a move has. */
  pairs: Int32Array;
  /** The meters that the nodes do not track, and that the moves' costs leave out. */
  open: readonly number[];
  /** Set where some rotas were left out for lack of room, so that it gives no bound. */
  isPartial: boolean;
}

/** A diagram being written, a layer at a time. It may have dead ends, which `narrowed` removes. */
export class Draft {
  readonly layerStart = new Ints();
  readonly arcStart = new Ints();
  readonly head = new Ints();
  readonly move = new Ints();
  readonly optionStart = new Ints();
  readonly options = new Ints();
  readonly moveCharge = new Ints();
  moveCost: number[] = [];

  clear(): void {
    for (const list of [
      this.layerStart,
      this.arcStart,
      this.head,
      this.move,
      this.optionStart,
      this.options,
      this.moveCharge,
    ])
      list.length = 0;
    this.moveCost = [];
    this.optionStart.push(0);
  }

  /** Makes a move of the options pushed since the last. */
  endMove(cost: number, charge: number): number {
    this.optionStart.push(this.options.length);
    this.moveCharge.push(charge);
    return this.moveCost.push(cost) - 1;
  }

  /** Adds the last node. The diagram shares the draft's memory. */
  finish({ open, counted, isPartial }: Pick<Diagram, "open" | "counted" | "isPartial">): Diagram {
    this.layerStart.push(this.arcStart.length);
    this.arcStart.push(this.head.length);
    this.layerStart.push(this.arcStart.length);
    this.arcStart.push(this.head.length);
    return {
      layerStart: this.layerStart.view,
      arcStart: this.arcStart.view,
      head: this.head.view,
      move: this.move.view,
      optionStart: this.optionStart.view,
      options: this.options.view,
      moveCost: Float64Array.from(this.moveCost),
      moveCharge: this.moveCharge.view,
      pairs: new Int32Array(),
      open,
      counted,
      isPartial,
    };
  }
}
