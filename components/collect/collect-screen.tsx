import { Download } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { getStanding } from "@/lib/features/collect/collection-status";
import { listMessages } from "@/lib/features/mail/messages";
import { listSeenChanges } from "@/lib/features/own-rota/seen-changes";
import { listPartners } from "@/lib/features/partners/partner-list";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { takesAnswers } from "@/lib/model/plan/collection";
import { canMail } from "@/lib/web/can-mail";
import { load } from "@/lib/web/page";
import { planPath } from "@/lib/web/paths";
import { pageNumberOf, pageRequestOf, textOf, type Query } from "@/lib/web/query";
import { WORDS } from "@/lib/wording/words";
import { buttonStyle } from "../ui/button-style";
import { ForEditors } from "../ui/editors";
import { EmptyState } from "../ui/empty-state";
import { Live } from "../ui/live";
import { SearchBox } from "../ui/search-box";
import { ViewSwitch } from "../ui/view-switch";
import { CollectionCard } from "./collection-card";
import { DemandTable } from "./demand-table";
import { LanguageSetting } from "./language-setting";
import { LocalLinksNotice } from "./local-links-notice";
import { MailLinksButton } from "./mail-buttons";
import { MailList } from "./mail-list";
import { MailNotices } from "./mail-notices";
import { hasPartners, PartnerNotices, PartnerTable } from "./partner-table";
import { Respondents } from "./respondents";
import { SeenCount, SeenList } from "./seen-changes";
import { SignUpCard } from "./sign-up-card";

/** The workers' private links: what they ask, who has answered, and the mail that carries them. */
export async function CollectScreen({ plan, query }: { plan: PlanOverview; query: Query }): Promise<ReactNode> {
  const { worker, job } = WORDS[plan.kind];
  if (plan.jobs === 0) {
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
  if (plan.workers === 0)
    return (
      <div className="space-y-4">
        {takesAnswers(standing.collection) && <Live seconds={15} />}
        <CollectionCard plan={plan} {...standing} />
        <SignUpCard plan={plan} query={query} />
        <ForEditors>
          <LanguageSetting planId={plan.id} language={plan.language} />
        </ForEditors>
      </div>
    );
  const mail = await load((access) => listMessages(access, plan.id, pageNumberOf(query, "page")));
  const partners = await load((access) => listPartners(access, plan.id, pageRequestOf(query)));
  const changes = await load((access) => listSeenChanges(access, plan.id));
  const isOpen = takesAnswers(standing.collection);
  const silent = (standing.round?.asked ?? plan.workers) - standing.answered;
  const views = {
    all: "Everyone",
    ...(standing.collection && { silent: "No answer" }),
    ...(changes.length > 0 && { changes: "Changes" }),
    demand: "Demand",
    ...((standing.collection?.asksPartner || hasPartners(partners)) && {
      partners: plan.kind === "sessions" ? "Friends" : "Partners",
    }),
    ...((canMail() || mail.total > 0) && { mail: "Mail" }),
  } as Record<string, string>;
  const view = Object.keys(views).find((name) => name === textOf(query, "view")) ?? "all";
  const { waiting = 0 } = mail.counts;

  return (
    <div className="space-y-4">
      {(isOpen || waiting > 0 || changes.some(({ unseen }) => unseen)) && (
        <Live seconds={waiting > 0 && !mail.pause ? 3 : 15} />
      )}
      <CollectionCard plan={plan} {...standing} />
      <SeenCount people={changes} isListed={view === "changes"} />
      <SignUpCard plan={plan} query={query} />
      <PartnerNotices plan={plan} partners={partners} isListed={view === "partners"} />
      <ForEditors>
        <LanguageSetting planId={plan.id} language={plan.language} />
        <LocalLinksNotice />
        <MailNotices planId={plan.id} mail={mail} />
        <div className="flex flex-wrap items-center gap-2">
          {canMail() && <MailLinksButton planId={plan.id} silent={isOpen ? silent : 0} />}
          <a href={`/api/plans/${plan.id}/links`} download className={buttonStyle()}>
            <Download /> Links for mail merge (CSV)
          </a>
          {isOpen && standing.round && (
            <p className="text-muted">
              Only those who are asked.{" "}
              <a href={`/api/plans/${plan.id}/links?everyone`} download className="link">
                Everyone’s links
              </a>
            </p>
          )}
          {!canMail() && <p className="text-muted">This Allot sends no mail, so pass the links on yourself.</p>}
        </div>
      </ForEditors>
      <div className="flex flex-wrap justify-between gap-2 pt-2">
        <ViewSwitch label="List" views={views} current={view} />
        {view !== "mail" && <SearchBox label={`Search ${(view === "demand" ? job : worker).many}`} />}
      </div>
      {view === "mail" ? (
        <MailList mail={mail} />
      ) : view === "partners" ? (
        <PartnerTable plan={plan} partners={partners} />
      ) : view === "changes" ? (
        <SeenList people={changes} query={query} />
      ) : view === "demand" ? (
        <DemandTable plan={plan} query={query} />
      ) : (
        <Respondents
          plan={plan}
          query={query}
          isSilentOnly={view === "silent"}
          isAsked={standing.collection !== null}
          changes={changes}
        />
      )}
    </div>
  );
}
