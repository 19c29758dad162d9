/** What the blends say of each step, and how a choice in a step is made or ruled out. */
import { tracking } from "../pricing/bidders";
import { allowAll, allows, force, narrowed, type Allowed } from "../pricing/narrow";
import type { Column } from "./blends";
import type { Master } from "./master";

export interface Choice {
  member: number;
  step: number;
  /** A pair, or -1 for a rest. */
  pick: number;
  share: number;
}

/** A narrow diagram has room to track what the whole could not. */
const MOST_ARCS = 3000;

/** The rest of each open step, and its pair with the largest share, which is the rest again where no rota has one. */
export function* choicesIn({ members }: Master): Generator<[rest: Choice, pair: Choice]> {
  for (const [member, { columns, isOpen }] of members.entries()) {
    const used = columns.filter(({ share }) => share > 0);
    for (let step = 0; step < isOpen.length; step++) {
      if (!isOpen[step]) continue;
      const shareOf = (pick: number): number =>
        used.reduce((sum, { picks, share }) => (picks[step] === pick ? sum + share : sum), 0);
      const rest = { member, step, pick: -1, share: shareOf(-1) };
      let pair = rest;
      for (const { picks } of used) {
        if (picks[step] === -1 || picks[step] === pair.pick) continue;
        const share = shareOf(picks[step]);
        if (pair === rest || share > pair.share) pair = { member, step, pick: picks[step], share };
        if (2 * pair.share > 1 - rest.share) break;
      }
      yield [rest, pair];
    }
  }
}

export const largestShares = ({ members }: Master): Column[] =>
  members.map(({ columns }) => columns.reduce((a, b) => (b.share > a.share ? b : a)));

/** Makes the choices, or rules them out. False if that leaves someone no rota. */
export function applyChoices(master: Master, choices: readonly Choice[], isMade: boolean): boolean {
  const changes = new Map<number, Allowed>();
  for (const { member, step, pick } of choices) {
    const { person } = master.members[member];
    const allowed = changes.get(member) ?? allowAll(person);
    changes.set(member, allowed);
    if (isMade) force(allowed, person, step, pick);
    else if (pick === -1) allowed.mustWork[step] = 1;
    else allowed.isBanned[pick - person.first] = 1;
  }
  for (const [at, allowed] of changes) {
    const member = master.members[at];
    const diagram = narrowed(member.diagram, allowed);
    const bidder = diagram && tracking(master.pricer.costs, { ...member, diagram }, diagram.open, MOST_ARCS);
    if (!bidder) return false;
    master.seat(
      at,
      bidder,
      member.columns.filter(({ picks }) => allows(allowed, member.person, picks)),
    );
  }
  return true;
}
