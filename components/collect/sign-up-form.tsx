"use client";

import { useState, type ReactNode } from "react";
import { expectedOf } from "@/lib/base/expected-values";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { setSignUp } from "@/lib/features/sign-up/actions";
import type { Unlisted } from "@/lib/model/plan/plan";
import { SIGN_UP_LIMITS, type SignUp } from "@/lib/model/plan/sign-up";
import { WORDS } from "@/lib/wording/words";
import { Choice } from "../ui/choice";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { DeadlineAndNote, deadlineFrom } from "./asking-fields";

export interface SignUpProps {
  plan: Pick<PlanOverview, "id" | "name" | "kind" | "isRota" | "unlisted" | "workers">;
  signUp: SignUp | null;
}

const USUAL_CAP = 200;

export function SignUpForm({
  plan,
  signUp,
  label,
  onClose,
}: SignUpProps & { label: string; onClose: () => void }): ReactNode {
  const { job } = WORDS[plan.kind];
  const [before] = useState(signUp);
  const [isFirstCome, setFirstCome] = useState(before?.isFirstCome ?? (plan.isRota && plan.kind !== "sessions"));
  const [unlisted, setUnlisted] = useState<Unlisted | undefined>(
    plan.workers === 0 && !before?.isFirstCome ? "forbid" : undefined,
  );
  const submit = ({ cap, deadline, note }: Record<string, string>): ReturnType<typeof setSignUp> =>
    setSignUp({
      planId: plan.id,
      signUp: { isOpen: true, isFirstCome, cap: Number(cap), deadline: deadlineFrom(deadline), note },
      unlisted: isFirstCome ? unlisted : undefined,
      // With none before, any that is there now is someone else's. Saving always opens it.
      expected: before ? { ...expectedOf(before), isOpen: ["false", "true"] } : expectedOf({ cap: null }),
    });
  return (
    <Form label={label} submit={submit} done={onClose} conflicted={onClose}>
      <fieldset className="space-y-3">
        <legend className="sr-only">What people do</legend>
        <Choice
          type="radio"
          name="way"
          label="They give choices"
          hint="They answer what the private links ask, and Assign decides."
          checked={!isFirstCome}
          onChange={() => setFirstCome(false)}
        />
        <Choice
          type="radio"
          name="way"
          label={`They take ${job.many}`}
          hint="First come, first served, within the plan’s limits. Those who are listed already can take them too."
          checked={isFirstCome}
          onChange={() => setFirstCome(true)}
        />
      </fieldset>
      {isFirstCome && (
        <Choice
          type="checkbox"
          label="Let Assign fill the rest with anyone"
          hint={`Without this, everyone in the plan gets only the ${job.many} that they took, or that you list or pin for them.`}
          checked={(unlisted ?? plan.unlisted) === "allow"}
          onChange={({ target }) => setUnlisted(target.checked ? "allow" : "forbid")}
        />
      )}
      <Field
        label="Most people"
        hint="Only those who add themselves count."
        name="cap"
        type="number"
        inputMode="numeric"
        required
        min={1}
        max={SIGN_UP_LIMITS.cap}
        defaultValue={before?.cap ?? USUAL_CAP}
      />
      <DeadlineAndNote each="visitor" deadline={before?.deadline} note={before?.note ?? ""} />
    </Form>
  );
}
