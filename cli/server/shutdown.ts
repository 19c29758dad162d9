export interface Stoppable {
  stop(): Promise<void>;
}

/** Stops what the server has started, latest first, on a signal or a fault. */
export class Shutdown {
  private readonly owned: Stoppable[] = [];
  private starting: Promise<unknown> = Promise.resolve();
  private isExiting = false;

  constructor() {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => void this.exit(0));
  }

  own<Resource extends Stoppable>(resource: Resource): Resource {
    this.owned.push(resource);
    return resource;
  }

  /** Makes an exit wait for `starting`, which may be about to own something more. */
  after(starting: Promise<void>): Promise<void> {
    this.starting = starting.catch(() => {});
    return starting;
  }

  async release(): Promise<void> {
    for (let resource; (resource = this.owned.pop());) await resource.stop().catch(console.error);
  }

  async exit(status: number, message?: string): Promise<void> {
    // Under npm, one Ctrl-C arrives twice: from the terminal, and passed on by npm.
    if (this.isExiting) return;
    this.isExiting = true;
    if (message) console.error(message);
    await this.starting;
    await this.release();
    process.exit(status);
  }
}
