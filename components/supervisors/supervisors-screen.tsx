import { Download } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { listMessages } from "@/lib/features/mail/messages";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { listSupervisors } from "@/lib/features/supervisors/supervisor-list";
import { countsRankings, GOAL_WORDS } from "@/lib/model/plan/aims";
import { takesAnswers } from "@/lib/model/plan/collection";
import { partsAsked } from "@/lib/model/plan/consultation";
import { canMail } from "@/lib/web/can-mail";
import { load } from "@/lib/web/page";
import { planPath } from "@/lib/web/paths";
import { pageRequestOf, textOf, type Query } from "@/lib/web/query";
import { formatNumber, WORDS } from "@/lib/wording/words";
import { LocalLinksNotice } from "../collect/local-links-notice";
import { MailList } from "../collect/mail-list";
import { MailNotices } from "../collect/mail-notices";
import { buttonStyle } from "../ui/button-style";
import { ForEditors } from "../ui/editors";
import { EmptyState } from "../ui/empty-state";
import { Live } from "../ui/live";
import { Notice } from "../ui/notice";
import { SearchBox } from "../ui/search-box";
import { ViewSwitch } from "../ui/view-switch";
import { ConsultationCard } from "./consultation-card";
import { ProposalList } from "./proposal-list";
import { SupervisorButton } from "./supervisor-form";
import { MailSupervisorsButton, SupervisorMailButton } from "./supervisor-mail";
import { SupervisorRows } from "./supervisor-rows";

/** The supervisors, their private links and their proposals. */
export async function SupervisorsScreen({ plan, query }: { plan: PlanOverview; query: Query }): Promise<ReactNode> {
  const { id: planId, kind } = plan;
  const { group, job, worker } = WORDS[kind];
  const request = pageRequestOf(query);
  const wanted = textOf(query, "view");
  const list = await load((access) => listSupervisors(access, planId, request, wanted === "silent"));
  if (list.supervisors === 0) {
    return (
      <EmptyState
        title={`No ${group.many} yet`}
        lead={`Each gets a private link, to propose ${job.many}, rank applicants and see their ${worker.many}. Add them here, or import a list with the columns group and email.`}
      >
        <ForEditors>
          <SupervisorButton planId={planId} kind={kind} />
          <Link href={planPath(planId, "import")} className={buttonStyle()}>
            Import a list
          </Link>
        </ForEditors>
      </EmptyState>
    );
  }
  const mail = await load((access) => listMessages(access, planId, request.page, "groups"));
  const isOpen = takesAnswers(list.asked);
  const views: Record<string, string> = {
    all: "Everyone",
    ...((partsAsked(list.asked).length > 0 || wanted === "silent") && { silent: "No answer" }),
    proposals: list.proposals > 0 ? `Proposals (${formatNumber(list.proposals)})` : "Proposals",
    ...((canMail() || mail.total > 0) && { mail: "Mail" }),
  };
  const view = Object.keys(views).find((name) => name === wanted) ?? "all";
  const { waiting = 0 } = mail.counts;
  // A proposal must not change under the pointer between being read and being approved.
  const isLive = view !== "proposals" && (isOpen || waiting > 0);

  return (
    <div className="space-y-4">
      {isLive && <Live seconds={waiting > 0 && !mail.pause ? 3 : 15} />}
      <ConsultationCard plan={plan} list={list} />
      {list.hasRankings && !countsRankings(plan.goal) && (
        <Notice tone="info">
          Their rankings count only under the goals “{GOAL_WORDS.mutual.title}” and “{GOAL_WORDS.stable.title}”, and
          this plan’s is “{GOAL_WORDS[plan.goal].title}”. Vetoes count under any.{" "}
          <Link href={planPath(planId, "goals")} prefetch={false} className="link">
            Compare the goals
          </Link>
        </Notice>
      )}
      <ForEditors>
        <LocalLinksNotice />
        <MailNotices
          planId={planId}
          mail={mail}
          retry={<SupervisorMailButton planId={planId} audience="failed" label="Try again" />}
        />
        <div className="flex flex-wrap items-center gap-2">
          <SupervisorButton planId={planId} kind={kind} />
          {canMail() && (
            <MailSupervisorsButton
              planId={planId}
              kind={kind}
              silent={isOpen ? list.silent : 0}
              isPublished={plan.publishedResult !== null}
            />
          )}
          <a href={`/api/plans/${planId}/supervisor-links`} download className={buttonStyle()}>
            <Download /> Links for mail merge (CSV)
          </a>
          {!canMail() && <p className="text-muted">This Allot sends no mail, so pass the links on yourself.</p>}
        </div>
      </ForEditors>
      <div className="flex flex-wrap justify-between gap-2 pt-2">
        <ViewSwitch label="List" views={views} current={view} />
        {(view === "all" || view === "silent") && <SearchBox label={`Search ${group.many}`} />}
      </div>
      {view === "mail" ? (
        <MailList mail={mail} />
      ) : view === "proposals" ? (
        <ProposalList plan={plan} page={request.page} />
      ) : list.total === 0 && !request.search ? (
        <EmptyState title="Everyone has answered" lead="Nobody needs a reminder." />
      ) : (
        <SupervisorRows planId={planId} kind={kind} list={list} />
      )}
    </div>
  );
}
