"use client";

import { useState, type ReactNode } from "react";
import { changePair } from "@/app/plans/[planId]/actions";
import type { Rule } from "@/lib/plan/plan";
import { pairValues, seenOf } from "@/lib/plan/seen";
import type { PairIds } from "@/lib/store/pairs";
import { Choice } from "../ui/choice";
import { Dialog } from "../ui/dialog";
import { Field } from "../ui/field";
import { Form } from "../ui/form";

export interface EditedPair extends PairIds {
  label: string;
  /** Undefined when the pair is not listed, and null when it is listed with no rank. */
  rank: number | null | undefined;
  rule: Rule | null;
}

const OPTIONS = [
  { rule: null, label: "No rule", hint: "Assign decides." },
  { rule: "pin", label: "Pin", hint: "Every result has this pair." },
  { rule: "forbid", label: "Forbid", hint: "No result has this pair." },
] as const;

export function PairDialog({
  planId,
  pair,
  onClose,
}: {
  planId: string;
  pair: EditedPair;
  onClose: () => void;
}): ReactNode {
  const { workerId, jobId } = pair;
  const [rule, setRule] = useState(pair.rule);
  const submit = ({ rank }: Record<string, string>): ReturnType<typeof changePair> =>
    changePair({
      planId,
      workerId,
      jobId,
      // An empty rank must not list a pair that was not listed.
      rank: rank.trim() === "" && pair.rank === undefined ? undefined : rank,
      rule: rule === pair.rule ? undefined : rule,
      seen: seenOf(pairValues(pair.rank, pair.rule)),
    });
  return (
    <Dialog title={pair.label} onClose={onClose}>
      <Form submit={submit} done={onClose} conflicted={onClose} label="Save">
        <Field
          label="Rank"
          name="rank"
          hint="1 is best. Leave it empty for no rank."
          inputMode="numeric"
          autoComplete="off"
          defaultValue={pair.rank ?? ""}
        />
        {OPTIONS.map(({ rule: option, ...texts }) => (
          <Choice
            key={texts.label}
            type="radio"
            name="rule"
            {...texts}
            checked={rule === option}
            onChange={() => setRule(option)}
          />
        ))}
      </Form>
    </Dialog>
  );
}
