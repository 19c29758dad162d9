/** In a plan of sessions, people choose workshops. A choice of one stands for each of its sessions, with the same rank. */
import { pageOf, type Page, type PageRequest } from "../../base/paging";
import type { Statements } from "../../db/direct";
import type { Job } from "../../model/plan/plan";
import { qualifies } from "../../model/plan/skills";
import { workshopsOf, type Workshop } from "../../model/plan/workshops";
import type { Choice, Holder, Offer } from "./link-holder";

type Session = Offer & Pick<Job, "types" | "skills" | "capacity">;

export async function readWorkshops(tx: Statements, planId: string): Promise<Workshop<Session>[]> {
  return workshopsOf(
    await tx.$queryRaw<Session[]>`
      -- sessions_offered
      SELECT "id", "key", "name", "description", "group", "start", "end", "types", "skills", "capacity"
      FROM "Job" WHERE "planId" = ${planId}::uuid ORDER BY "id"`,
  );
}

/** It has the id of its first session, which is the same for everyone. */
function offerOf({ name, sessions }: Workshop<Session>): Offer {
  const [{ id, group }] = sessions;
  return {
    id,
    key: name,
    name: null,
    description: sessions.find(({ description }) => description)?.description ?? null,
    group: sessions.every((session) => session.group === group) ? group : null,
    start: null,
    end: null,
  };
}

/** Those with a session still to come that has places, and that this person may have. */
export function openWorkshops(workshops: Workshop<Session>[], holder: Holder): Workshop<Session>[] {
  const canDo = qualifies(holder.worker);
  const isOpen = (session: Session): boolean =>
    session.capacity > 0 && canDo(session) && (session.start === null || session.start > holder.now());
  return workshops.filter(({ sessions }) => sessions.some(isOpen));
}

export function pageOfWorkshops(
  workshops: Workshop<Session>[],
  { search, page }: PageRequest,
  size: number,
): Page<Offer> {
  const words = search.toLowerCase().split(/[ ,]+/).filter(Boolean);
  const found = workshops.map(offerOf).filter(({ key, group, description }) => {
    const text = [key, group, description].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
  return pageOf(found, page, size);
}

/** Each workshop once, at the best rank of its sessions. `choices` has the best first. */
export function chosenWorkshops(workshops: Workshop<Session>[], choices: Choice[]): (Offer & Pick<Choice, "rank">)[] {
  const bySession = workshopsBySession(workshops);
  const ranks = new Map<Workshop<Session>, number | null>();
  for (const { id, rank } of choices) {
    const workshop = bySession.get(id);
    if (workshop && !ranks.has(workshop)) ranks.set(workshop, rank);
  }
  return [...ranks].map(([workshop, rank]) => ({ ...offerOf(workshop), rank }));
}

export const workshopsBySession = (workshops: Workshop<Session>[]): Map<number, Workshop<Session>> =>
  new Map(workshops.flatMap((workshop) => workshop.sessions.map(({ id }) => [id, workshop])));
