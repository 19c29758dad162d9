import type { ReactNode } from "react";
import type { OwnPage } from "@/lib/features/collect/answers";
import { shiftFact } from "@/lib/model/plan/shift-words";
import { spellFact } from "@/lib/model/plan/spells";
import { Section } from "../ui/section";
import { useWording } from "../ui/use-wording";

export function ClosedAnswer({
  page: { choices, ranks, timeOff, partner, kind },
  isRanked,
}: {
  page: OwnPage;
  isRanked: boolean;
}): ReactNode {
  const { say, word } = useWording(kind);
  const showsRanks = isRanked || new Set(ranks).size > 1;
  const lines = [
    ...choices.map((job, at) => `${showsRanks ? `${ranks[at] ?? "–"}. ` : ""}${word(shiftFact(job))}`),
    ...timeOff.map((spell) => say("own.off", { spell: spellFact(spell) })),
    ...(partner?.typed
      ? [say("partners.own", { standing: partner.standing, isOpen: false, name: partner.typed })]
      : []),
  ];
  return (
    <Section title={say("own.answer")} lead={say("own.closed", { isEmpty: lines.length === 0 })}>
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
