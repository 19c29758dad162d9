import type { ReactNode } from "react";
import type { OwnPage } from "@/lib/features/collect/answers";
import { tellShift } from "@/lib/model/plan/shift-words";
import { tellSpell } from "@/lib/model/plan/spells";
import { fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { Section } from "../ui/section";

export function ClosedAnswer({
  page: { choices, ranks, timeOff, partner, kind },
  isRanked,
}: {
  page: OwnPage;
  isRanked: boolean;
}): ReactNode {
  const showsRanks = isRanked || new Set(ranks).size > 1;
  const lines = [
    ...choices.map((job, at) => `${showsRanks ? `${ranks[at] ?? "–"}. ` : ""}${tellShift(job)}`),
    ...timeOff.map((spell) => `Off ${tellSpell(spell)}`),
    ...(partner?.typed
      ? [word(fact("partners.own", { standing: partner.standing, isOpen: false, name: partner.typed }), kind)]
      : []),
  ];
  return (
    <Section
      title="Your answer"
      lead={`Answers are closed. ${lines.length === 0 ? "There are no choices on record for you." : "Ask the organiser if yours must change."}`}
    >
      {lines.length > 0 && (
        <ul className="card divide-y">
          {lines.map((line, at) => (
            <li key={at} className="px-4 py-2.5">
              {line}
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
