import type { ReactNode } from "react";
import { machineZone } from "@/lib/base/zone";
import { aimsOf } from "@/lib/db/plan/scope";
import { getGoalChoices } from "@/lib/features/goals/goal-choices";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { getRuleCounts, listRules, type RuleEntry } from "@/lib/features/rules/rules";
import { getMixing, keepsFriends } from "@/lib/features/sessions/mixing";
import { stopsRepeats } from "@/lib/model/plan/workshops";
import { load } from "@/lib/web/page";
import { pageNumberOf, pageRequestOf, RULES, type Query } from "@/lib/web/query";
import { word } from "@/lib/wording/word";
import { capitalise } from "@/lib/wording/words";
import { UnlistedToggle } from "../plan/unlisted-toggle";
import { AddRule } from "../rules/add-rule";
import { AimsForm } from "../rules/aims-form";
import { LimitsAndPins } from "../rules/limits-and-pins";
import { Wishes } from "../rules/people-lists";
import { RulePlanProvider } from "../rules/rule-plan";
import { RuleRow } from "../rules/rule-row";
import { ZoneSetting } from "../rules/zone-setting";
import { ForEditors } from "../ui/editors";
import { Pager } from "../ui/pager";
import { Section } from "../ui/section";
import { AddFriends, FriendsRow } from "./friends";
import { MixForm } from "./mix-form";

const FRIENDS_PAGE = "friendPage";

/** The Rules screen of a plan of sessions: the usual rules as plain controls, and any other as its sentence. */
export async function SessionRules({ plan, query }: { plan: PlanOverview; query: Query }): Promise<ReactNode> {
  const { id: planId, kind, latest } = plan;
  const mixing = await load((access) => getMixing(access, planId));
  const counts = await load((access) => getRuleCounts(access, planId));
  const choices = await load((access) => getGoalChoices(access, planId));
  const isOther = ({ id, rule }: Pick<RuleEntry, "id" | "rule">): boolean =>
    !mixing.ruleIds.includes(id) && !keepsFriends(rule) && !stopsRepeats(rule);
  const others = await load((access) => listRules(access, planId, pageRequestOf(query, RULES), isOther));
  const friends = await load((access) =>
    listRules(access, planId, { search: "", page: pageNumberOf(query, FRIENDS_PAGE) }, ({ rule }) =>
      keepsFriends(rule),
    ),
  );
  // Without `isRota`, no rule about hours, nights or weekends is offered.
  const context = {
    planId,
    kind,
    isRota: false,
    labels: others.labels,
    result: latest?.isCurrent ? latest.number : null,
  };
  return (
    <RulePlanProvider plan={context}>
      <div className="grid items-start gap-8 lg:grid-cols-2">
        <div className="min-w-0 space-y-8">
          <Section
            title="Every slot"
            lead="Each pupil gets a workshop in as many slots as possible, and never the same one twice."
          >
            <div className="card p-4">
              <UnlistedToggle planId={planId} unlisted={plan.unlisted} kind={kind} />
            </div>
          </Section>
          <Section
            title="Mix classes"
            lead="Limit how many from one class share a session. This comes before their choices."
          >
            <MixForm key={[mixing.column, mixing.most, mixing.isStrict].join()} planId={planId} mixing={mixing} />
          </Section>
          <Section title="What counts" lead="These choose among timetables that fill as many slots.">
            <div className="space-y-3">
              <AimsForm planId={planId} kind={kind} aims={aimsOf(plan)} choices={choices} />
              <ZoneSetting planId={planId} zone={plan.zone ?? machineZone()} />
            </div>
          </Section>
        </div>
        <div className="min-w-0 space-y-8">
          <Section
            title="Friends"
            lead="They share every session. Unless empty slots are filled, they get only workshops that all of them chose."
          >
            <div className="space-y-3">
              <ForEditors>
                <AddFriends />
              </ForEditors>
              <ul aria-label="Friends" className="card divide-y overflow-clip empty:hidden">
                {friends.items.map((entry) => (
                  <FriendsRow key={entry.id} entry={entry} />
                ))}
              </ul>
              <Pager
                page={friends.page}
                size={friends.size}
                total={friends.total}
                noun="groups of friends"
                parameter={FRIENDS_PAGE}
              />
            </div>
          </Section>
          <Section title="Other rules" lead="Such as keeping two pupils apart.">
            <div className="space-y-3">
              <ForEditors>
                <AddRule />
              </ForEditors>
              <ul aria-label="Rules" className="card divide-y overflow-clip empty:hidden">
                {others.items.map((entry) => (
                  <RuleRow
                    key={entry.id}
                    entry={entry}
                    warnings={entry.problems.map((told) => capitalise(word(told, kind)))}
                  />
                ))}
              </ul>
              <Pager page={others.page} size={others.size} total={others.total} noun="rules" parameter={RULES.page} />
            </div>
          </Section>
          {counts.wishes > 0 && (
            <Section title="Wishes" lead="Granted before the pupils’ ranks count.">
              <Wishes planId={planId} request={pageRequestOf(query)} />
            </Section>
          )}
          <LimitsAndPins plan={plan} query={query} />
        </div>
      </div>
    </RulePlanProvider>
  );
}
