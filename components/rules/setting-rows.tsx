"use client";

import { Settings2 } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { setAims, setShiftRules } from "@/lib/features/plans/actions";
import type { ShiftRules } from "@/lib/model/plan/plan";
import { USUAL_WEIGHT } from "@/lib/model/plan/rule-rows";
import { WORDS } from "@/lib/wording/words";
import { SavedInput } from "../ui/saved-input";
import { useRulePlan } from "./rule-plan";
import { strengthStyle } from "./strength-style";

interface RowProps extends ComponentProps<typeof SavedInput> {
  id: string;
  before: string;
  after: string;
  isMust?: boolean;
}

/** The settings that are rules too. They cannot be removed, and their numbers save themselves. */
export function SettingRows({
  rules: { rest, perDay },
  moveWeight,
}: {
  rules: ShiftRules;
  moveWeight?: number;
}): ReactNode {
  const { planId, kind } = useRulePlan();
  const { job } = WORDS[kind];
  return (
    <>
      <SettingRow
        id="rest"
        aria-label="Hours of rest"
        before="Everyone rests at least"
        after={`${rest === 1 ? "hour" : "hours"} between ${job.many}`}
        isMust
        value={String(rest)}
        save={(text, expected) => setShiftRules({ planId, rest: text, expected: { rest: expected } })}
      />
      <SettingRow
        id="per_day"
        aria-label="Most shifts a day"
        before={perDay === null ? "Everyone works" : "Everyone works at most"}
        after={`${perDay === 1 ? job.one : job.many} a day`}
        isMust
        placeholder="any number of"
        value={String(perDay ?? "")}
        save={(text, expected) => setShiftRules({ planId, perDay: text, expected: { perDay: expected } })}
      />
      {moveWeight !== undefined && (
        <SettingRow
          id="move"
          aria-label="Cost of a move"
          before={`When you assign again, moving someone off a ${job.one} costs`}
          after={`points, where an open place costs ${USUAL_WEIGHT.place}`}
          value={String(moveWeight)}
          save={(text, expected) => setAims({ planId, moveWeight: text, expected: { moveWeight: expected } })}
        />
      )}
    </>
  );
}

/** Each by itself, so that the sentence wraps around its input. */
const wordsOf = (text: string): ReactNode => text.split(" ").map((each, at) => <span key={at}>{each} </span>);

function SettingRow({ id, before, after, isMust, ...input }: RowProps): ReactNode {
  return (
    <li
      id={`rule-${id}`}
      className="flex scroll-mt-4 gap-x-2 py-2.5 pr-4 pl-3 target:bg-accent-soft/40 sm:gap-x-3 sm:pl-4"
    >
      <span className="mt-1.75 min-w-5 shrink-0 text-muted" title="A setting of the plan">
        <Settings2 className="size-3.5" />
      </span>
      {/* An error follows its input in the page, and belongs after the whole sentence. */}
      <div className="flex min-w-0 flex-wrap items-center gap-x-1 leading-7 [&>div]:order-last [&>div]:w-full">
        {wordsOf(before)}
        <SavedInput
          {...input}
          className="h-6.5 w-12 rounded-md border border-transparent bg-accent-soft px-1 text-center text-base font-medium text-accent placeholder:text-muted placeholder-shown:w-32 hover:border-accent aria-invalid:border-danger sm:text-sm"
        />
        {wordsOf(after)} {isMust && <span className={`${strengthStyle("must")} ml-1`}>must</span>}
      </div>
    </li>
  );
}
