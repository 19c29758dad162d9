/** Frees a part of a rota, and holds the rest as it is. */
import { tracking } from "../pricing/bidders";
import type { Costs } from "../pricing/costs";
import { allowAll, allows, force, narrowed } from "../pricing/narrow";
import { copyOfTolls, type Bidder } from "../pricing/pricer";
import type { Random } from "./random";
import type { Seat, Share, Task } from "./task";

export interface Freed {
  bidder: Bidder;
  blend: Share[];
}

const FEWEST = { days: 3, people: 2 };
/** A window may start this many days outside the plan, so that its ends are freed as often as its middle. */
const OVERHANG = 2;
/** A narrow diagram has room to track what the whole could not. */
const MOST_ARCS = 4000;
/** How much chance has to say in which steps are in doubt. */
const CHANCE = 0.2;

export function freed(costs: Costs, seats: readonly Seat[], { part, size, from }: Task, random: Random): Freed[] {
  const { dayOf, job, rules, people } = costs.problem;
  const share = part === "both" ? Math.sqrt(size) : size;
  const days = rules.last - rules.first + 1;
  const length = Math.max(FEWEST.days, Math.round(days * share));
  const offset = random.below(days - length + 2 * OVERHANG + 1) - OVERHANG;
  const firstDay = rules.first + Math.max(0, Math.min(days - length, offset));
  const hasEveryone = part !== "people" && part !== "both";
  const count = hasEveryone ? seats.length : Math.max(FEWEST.people, Math.round(share * seats.length));

  return random
    .order(seats.length)
    .slice(0, count)
    .flatMap((at) => {
      const { worker, blend, tolls, diagram, isStrict } = seats[at];
      const person = people[worker];
      const whole = { person, diagram, tolls: copyOfTolls(tolls), isStrict };
      if (part === "whole" || part === "people") return { bidder: whole, blend };
      const picks = from.rota[worker];
      const isFree = (step: number): boolean => {
        const day = dayOf[job[person.stepStart[step]]];
        if (part !== "doubt") return day === Infinity || (day >= firstDay && day < firstDay + length);
        const agreed = blend.reduce((sum, each) => sum + (each.picks[step] === picks[step] ? each.share : 0), 0);
        return agreed < size + CHANCE * random.fraction();
      };
      const allowed = allowAll(person);
      for (let step = 0; step < person.steps; step++) if (!isFree(step)) force(allowed, person, step, picks[step]);
      const narrow = narrowed(diagram, allowed);
      const bidder = narrow && tracking(costs, { ...whole, diagram: narrow }, narrow.open, MOST_ARCS);
      return bidder ? { bidder, blend: blend.filter((each) => allows(allowed, person, each.picks)) } : [];
    });
}
