import Link from "next/link";
import type { ReactNode } from "react";
import type { Partners, PartnerStanding } from "@/lib/features/partners/partner-list";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { planPath } from "@/lib/web/paths";
import { fact, list } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { capitalise, WORDS } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { buttonStyle } from "../ui/button-style";
import { ForEditors } from "../ui/editors";
import { EmptyState } from "../ui/empty-state";
import { Name } from "../ui/name";
import { Notice } from "../ui/notice";
import { Paged } from "../ui/paged";
import { Table } from "../ui/table";
import { TogetherButton } from "./together-button";

interface Props {
  plan: PlanOverview;
  partners: Partners;
}

const TONES: Record<PartnerStanding, "good" | "warning" | undefined> = {
  nothingShared: "warning",
  noRoom: "warning",
  unknown: "warning",
  oneSided: "warning",
  unruled: undefined,
  together: "good",
};

export const hasPartners = ({ counts }: Partners): boolean => Object.values(counts).some((count) => count > 0);

export function PartnerTable({ plan, partners }: Props): ReactNode {
  const { worker } = WORDS[plan.kind];
  if (!hasPartners(partners))
    return <EmptyState title="Nobody has named anyone yet" lead="Two who name each other are placed together." />;
  return (
    <Paged position={partners} noun="names">
      <Table label="Partners" headers={[capitalise(worker.one), "Named", "How it stands"]}>
        {partners.items.map(({ workerId, worker, typed, partner, standing }) => (
          <tr key={workerId}>
            <th scope="row">
              <Name of={worker} />
            </th>
            <td>{partner ? <Name of={partner} /> : <bdi>“{typed}”</bdi>}</td>
            <td className="min-w-56 space-y-1 py-2 whitespace-normal">
              <Badge tone={TONES[standing]}>{word(fact("partners.standing", { standing }))}</Badge>
              {standing !== "together" && (
                <p className="text-muted">
                  {word(fact("partners.advice", { standing, unlisted: plan.unlisted }), plan.kind)}
                </p>
              )}
              {standing === "unruled" && (
                <ForEditors>
                  <TogetherButton planId={plan.id} workerId={workerId} />
                </ForEditors>
              )}
            </td>
          </tr>
        ))}
      </Table>
    </Paged>
  );
}

/** What the organiser should look at before assigning. */
export function PartnerNotices({ plan, partners: { counts }, isListed }: Props & { isListed: boolean }): ReactNode {
  const apart = counts.nothingShared + counts.noRoom;
  const alone = counts.unknown + counts.oneSided;
  const doubts = [
    ...(apart > 0 ? [fact("partners.apart", { count: apart })] : []),
    ...(alone > 0 ? [fact("partners.alone", { count: alone })] : []),
  ];
  const link = (href: string, label: string): ReactNode => (
    <Link href={href} className={buttonStyle()}>
      {label}
    </Link>
  );
  return (
    <>
      {plan.goal === "stable" && apart + counts.together > 0 && (
        <Notice tone="error" action={link(planPath(plan.id, "rules"), "Rules")}>
          {word(fact("partners.notStable"))}
        </Notice>
      )}
      {doubts.length > 0 && !isListed && (
        <Notice tone="warning" action={link("?view=partners", "See who")}>
          {word(fact("text", { text: list(doubts) }), plan.kind)}.
        </Notice>
      )}
    </>
  );
}
