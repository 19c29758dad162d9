import { Download } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { getStanding } from "@/lib/features/collect/collection-status";
import { listMessages } from "@/lib/features/mail/messages";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { takesAnswers } from "@/lib/model/plan/collection";
import { canMail } from "@/lib/web/can-mail";
import { load } from "@/lib/web/page";
import { planPath } from "@/lib/web/paths";
import { pageNumberOf, textOf, type Query } from "@/lib/web/query";
import { isLocalOnly, siteUrl } from "@/lib/web/secret-urls";
import { WORDS } from "@/lib/wording/words";
import { buttonStyle } from "../ui/button-style";
import { ForEditors } from "../ui/editors";
import { EmptyState } from "../ui/empty-state";
import { Live } from "../ui/live";
import { Notice } from "../ui/notice";
import { SearchBox } from "../ui/search-box";
import { ViewSwitch } from "../ui/view-switch";
import { CollectionCard } from "./collection-card";
import { DemandTable } from "./demand-table";
import { MailLinksButton } from "./mail-buttons";
import { MailList } from "./mail-list";
import { MailNotices } from "./mail-notices";
import { Respondents } from "./respondents";

/** The workers' private links: what they ask, who has answered, and the mail that carries them. */
export async function CollectScreen({ plan, query }: { plan: PlanOverview; query: Query }): Promise<ReactNode> {
  const { worker, job } = WORDS[plan.kind];
  if (plan.workers === 0 || plan.jobs === 0) {
    const [table, noun] = plan.workers === 0 ? (["workers", worker] as const) : (["jobs", job] as const);
    return (
      <EmptyState
        title={`Add ${noun.many} first`}
        lead={`Each ${worker.one} then gets a private link, to choose ${job.many} and to see their result.`}
      >
        <Link href={planPath(plan.id, table)} className={buttonStyle()}>
          Add {noun.many}
        </Link>
      </EmptyState>
    );
  }
  const standing = await load((access) => getStanding(access, plan.id));
  const mail = await load((access) => listMessages(access, plan.id, pageNumberOf(query, "page")));
  const isOpen = takesAnswers(standing.collection);
  const silent = plan.workers - standing.answered;
  const views = {
    all: "Everyone",
    ...(standing.collection && { silent: "No answer" }),
    demand: "Demand",
    ...((canMail() || mail.total > 0) && { mail: "Mail" }),
  } as Record<string, string>;
  const view = Object.keys(views).find((name) => name === textOf(query, "view")) ?? "all";
  const { waiting = 0 } = mail.counts;

  return (
    <div className="space-y-4">
      {(isOpen || waiting > 0) && <Live seconds={waiting > 0 && !mail.pause ? 3 : 15} />}
      <CollectionCard plan={plan} {...standing} />
      <ForEditors>
        {isLocalOnly() && (
          <Notice tone="warning">
            Links start with {siteUrl()}, which opens on this computer alone. For others to use them, start Allot with
            --host 0.0.0.0, and ALLOT_URL set to an address that they can reach.
          </Notice>
        )}
        <MailNotices planId={plan.id} mail={mail} />
        <div className="flex flex-wrap items-center gap-2">
          {canMail() && <MailLinksButton planId={plan.id} silent={isOpen ? silent : 0} />}
          <a href={`/api/plans/${plan.id}/links`} download className={buttonStyle()}>
            <Download /> Links for mail merge (CSV)
          </a>
          {!canMail() && <p className="text-muted">This Allot sends no mail, so pass the links on yourself.</p>}
        </div>
      </ForEditors>
      <div className="flex flex-wrap justify-between gap-2 pt-2">
        <ViewSwitch label="List" views={views} current={view} />
        {view !== "mail" && <SearchBox label={`Search ${(view === "demand" ? job : worker).many}`} />}
      </div>
      {view === "mail" ? (
        <MailList mail={mail} />
      ) : view === "demand" ? (
        <DemandTable plan={plan} query={query} />
      ) : (
        <Respondents
          plan={plan}
          query={query}
          isSilentOnly={view === "silent"}
          isAsked={standing.collection !== null}
        />
      )}
    </div>
  );
}
