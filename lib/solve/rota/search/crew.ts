/**
 * Threads that take tasks off the search's hands. The search never waits for one: it does a task itself unless the
 * answer is there. A task's answer is the same wherever it is done, so the threads change only how soon it comes.
 */
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import { Costs } from "../pricing/costs";
import { Pricer } from "../pricing/pricer";
import type { Problem } from "../problem/problem";
import { attempt } from "./attempt";
import type { Answer, Root, Task } from "./task";
import { TimeBudget } from "./time-budget";

export interface Threads {
  /** A module that calls `serveSearch`. */
  script: string;
  /** Beside the search's own. */
  count: number;
}

/** What a thread is started with. `brief` lets it make the problem, which cannot be sent. */
export interface Start<Brief> {
  brief: Brief;
  port: MessagePort;
  memory: SharedArrayBuffer;
}

/** `deadline` is by `Date.now()`, on which all threads agree. */
type Order = { root: Root } | { id: number; task: Task; deadline: number };

/** In the shared memory: the count of orders sent, the first task that is still wanted, and the last one taken. */
const [SENT, WANTED, TAKEN] = [0, 1, 2];

/** Tasks are taken in order. False if someone has taken this one. */
function take(slots: Int32Array, id: number): boolean {
  for (let last = Atomics.load(slots, TAKEN); last < id; last = Atomics.load(slots, TAKEN))
    if (Atomics.compareExchange(slots, TAKEN, last, id) === last) return true;
  return false;
}

export class Crew {
  private readonly slots = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
  private readonly hands: { thread: Worker; port: MessagePort }[] = [];
  private readonly answers = new Map<number, Answer>();
  private root?: Root;
  private lastId = 0;

  constructor(
    private readonly threads: Threads | undefined,
    private readonly brief: unknown,
  ) {}

  /** Starts the threads, unless they have been. A machine that allows none only makes the search slower. */
  muster(): void {
    const { threads, hands, brief } = this;
    try {
      while (threads && hands.length < threads.count) {
        const { port1: port, port2 } = new MessageChannel();
        const workerData: Start<unknown> = { brief, port: port2, memory: this.slots.buffer };
        const thread = new Worker(threads.script, { workerData, transferList: [port2] });
        thread.on("error", () => {}).unref();
        hands.push({ thread, port });
        this.root = undefined;
      }
    } catch {
      if (threads) threads.count = hands.length;
    }
  }

  /** Returns the task's id. */
  offer(root: Root, task: Task, seconds: number): number {
    if (root !== this.root) this.send({ root: (this.root = root) });
    this.send({ id: ++this.lastId, task, deadline: Date.now() + 1000 * seconds });
    return this.lastId;
  }

  take(id: number): boolean {
    return take(this.slots, id);
  }

  answerTo(id: number): Answer | undefined {
    for (const { port } of this.hands)
      for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port))
        this.answers.set(...(got.message as [number, Answer]));
    return this.answers.get(id);
  }

  /** Calls off this task and every earlier one. */
  drop(id: number): void {
    Atomics.store(this.slots, WANTED, id + 1);
    for (const known of this.answers.keys()) if (known <= id) this.answers.delete(known);
  }

  dismiss(): void {
    for (const { thread, port } of this.hands.splice(0)) {
      void thread.terminate();
      port.close();
    }
  }

  private send(order: Order): void {
    for (const { port } of this.hands) port.postMessage(order);
    Atomics.add(this.slots, SENT, 1);
    Atomics.notify(this.slots, SENT);
  }
}

/** Does tasks until the thread is ended. */
export function serveSearch(problem: Problem, { port, memory }: Start<unknown>): never {
  const slots = new Int32Array(memory);
  let ready: { root: Root; pricer: Pricer } | undefined;
  for (;;) {
    const sent = Atomics.load(slots, SENT);
    const order = receiveMessageOnPort(port)?.message as Order | undefined;
    if (!order) Atomics.wait(slots, SENT, sent);
    else if ("root" in order) {
      const { weights, worth } = order.root.weighing;
      const isSame = ready?.root.weighing.weights.join() === weights.join();
      ready = {
        root: order.root,
        pricer: ready && isSame ? ready.pricer : new Pricer(new Costs(problem, weights), worth),
      };
    } else if (ready && Atomics.load(slots, WANTED) <= order.id && take(slots, order.id)) {
      const isDropped = (): boolean => Atomics.load(slots, WANTED) > order.id;
      const time = new TimeBudget(performance.now() + order.deadline - Date.now(), isDropped);
      port.postMessage([order.id, attempt(ready.pricer, ready.root, order.task, time)]);
    }
  }
}
