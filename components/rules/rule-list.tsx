import type { ReactNode } from "react";
import { aimsOf, shiftRulesOf } from "@/lib/db/plan/scope";
import type { PlanOverview } from "@/lib/features/plans/plans";
import type { RuleCounts, RuleEntry, RulesPage } from "@/lib/features/rules/rules";
import { listRuleWarnings } from "@/lib/features/rules/warnings";
import { load } from "@/lib/web/page";
import { RULES } from "@/lib/web/query";
import { word } from "@/lib/wording/word";
import { capitalise, WORDS } from "@/lib/wording/words";
import { ForEditors } from "../ui/editors";
import { NoMatch } from "../ui/empty-state";
import { Notice } from "../ui/notice";
import { Pager } from "../ui/pager";
import { SearchBox } from "../ui/search-box";
import { AddRule } from "./add-rule";
import { RuleRow } from "./rule-row";
import { SettingRows } from "./setting-rows";
import { StartingSets } from "./starting-sets";
import { TypeShifts } from "./type-shifts";
import { WarningList } from "./warning-list";

interface Props {
  plan: PlanOverview;
  rules: RulesPage;
  counts: RuleCounts;
  search: string;
}

const FEWEST_TO_SEARCH = 10;

export async function RuleList({ plan, rules, counts, search }: Props): Promise<ReactNode> {
  const { id, kind, isRota } = plan;
  const { items, page, size, total } = rules;
  const warnings = await load((access) => listRuleWarnings(access, id));
  const warningsOf = ({ number, problems }: RuleEntry): string[] =>
    (problems.length > 0
      ? problems
      : warnings.flatMap(({ fact, about }) => (about.includes(number - 1) ? fact : []))
    ).map((told) => capitalise(word(told, kind)));
  const isOnPage = (source: unknown): boolean => items.some(({ number }) => number - 1 === source);
  const elsewhere = warnings.filter(({ about }) => !about.some(isOnPage));
  const hasSettings = (isRota || kind === "staff") && page === 1 && !search;
  return (
    <div className="space-y-3">
      <div className="flex flex-wrap gap-2">
        <ForEditors>
          <AddRule />
          {isRota && <StartingSets />}
        </ForEditors>
        {(counts.rules >= FEWEST_TO_SEARCH || search) && (
          <div className="flex grow justify-end">
            <SearchBox label="Search rules" names={RULES} />
          </div>
        )}
      </div>
      {counts.untyped > 0 && (
        <ForEditors>
          <TypeShifts planId={id} untyped={counts.untyped} />
        </ForEditors>
      )}
      {elsewhere.length > 0 && (
        <Notice tone="warning">
          <WarningList planId={id} kind={kind} warnings={elsewhere} />
        </Notice>
      )}
      {search && total === 0 ? (
        <NoMatch />
      ) : (
        <ul aria-label="Rules" className="card divide-y overflow-clip">
          {hasSettings && (
            <SettingRows
              rules={shiftRulesOf(plan)}
              moveWeight={counts.rules + counts.wishes > 0 ? aimsOf(plan).moveWeight : undefined}
            />
          )}
          {items.map((entry) => (
            <RuleRow key={entry.id} entry={entry} warnings={warningsOf(entry)} />
          ))}
          {counts.rules === 0 && (
            <li className="px-6 py-10 text-center">
              <p className="text-base font-semibold">No other rules yet</p>
              <p className="mx-auto mt-1 max-w-md text-muted">
                A rule is one sentence, such as “Everyone has at least 2 days off after a run of Night{" "}
                {WORDS[kind].job.many}”.
                {isRota && " A starting set adds the usual ones in one go."}
              </p>
            </li>
          )}
        </ul>
      )}
      <Pager page={page} size={size} total={total} noun="rules" parameter={RULES.page} />
    </div>
  );
}
