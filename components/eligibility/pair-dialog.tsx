"use client";

import { useState, type ReactNode } from "react";
import { expectedOf } from "@/lib/base/expected-values";
import { changePair } from "@/lib/features/tables/actions";
import { pairValues, type PairState } from "@/lib/model/plan/pair-state";
import { Choice } from "../ui/choice";
import { Dialog } from "../ui/dialog";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { remember, type LabelledPair } from "./use-pair-edits";

const OPTIONS = [
  { rule: null, label: "No rule", hint: "Assign decides." },
  { rule: "pin", label: "Pin", hint: "Every result has this pair." },
  { rule: "forbid", label: "Forbid", hint: "No result has this pair." },
] as const;

interface Props {
  planId: string;
  pair: LabelledPair;
  /** As the page shows it now. */
  state: PairState;
  /** Whether a pin and a forbid are offered. */
  hasRules?: boolean;
  onClose: () => void;
}

export function PairDialog({ planId, pair, state, hasRules = true, onClose }: Props): ReactNode {
  const { workerId, jobId } = pair;
  const [first] = useState(state);
  const [rule, setRule] = useState(first.rule);
  // Once the user has been told of another editor's change, saving again replaces it.
  const [isTold, setTold] = useState(false);
  const submit = async ({ rank }: Record<string, string>): ReturnType<typeof changePair> => {
    const expected = isTold ? state : first;
    const reply = await changePair({
      planId,
      workerId,
      jobId,
      rank: rank.trim() === String(first.rank ?? "") ? undefined : rank,
      rule: rule === first.rule ? undefined : rule,
      expected: expectedOf(pairValues(expected.rank, expected.rule)),
    });
    if (reply.ok) remember(planId, pair, reply.data, Promise.resolve(reply.data));
    else if (reply.isConflict) setTold(true);
    return reply;
  };
  return (
    <Dialog title={pair.label} onClose={onClose}>
      <Form submit={submit} done={onClose} label="Save">
        <Field
          label="Rank"
          name="rank"
          hint="1 is best. Leave it empty for no rank."
          inputMode="numeric"
          autoComplete="off"
          defaultValue={first.rank ?? ""}
        />
        {hasRules &&
          OPTIONS.map(({ rule: option, ...texts }) => (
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
