"use client";

import { useState, type ReactNode } from "react";
import { expectedOf } from "@/lib/base/expected-values";
import { closeConsultation, setConsultation } from "@/lib/features/supervisors/actions";
import { APPLICANT_ACCESS, type ApplicantAccess, type Consultation } from "@/lib/model/plan/consultation";
import { WORDS, type PlanKind } from "@/lib/wording/words";
import { DeadlineAndNote, deadlineFrom } from "../collect/asking-fields";
import { Button } from "../ui/button";
import { Choice } from "../ui/choice";
import { DialogButton } from "../ui/dialog-button";
import { Form } from "../ui/form";
import { useAction } from "../ui/use-action";

interface Props {
  planId: string;
  kind: PlanKind;
  asked: Consultation | null;
  isOpen: boolean;
}

const USUAL: Consultation = {
  isOpen: true,
  asksProjects: true,
  asksLimit: true,
  applicants: "hidden",
  deadline: null,
  note: "",
};

export function ConsultationButtons(props: Props): ReactNode {
  const { planId, kind, asked, isOpen } = props;
  const { run, pending } = useAction();
  return (
    <div className="flex flex-wrap gap-2">
      <DialogButton
        variant={asked ? "secondary" : "primary"}
        title="What to ask"
        render={(close) => <ConsultationForm {...props} onClose={close} />}
      >
        {isOpen ? "Change" : asked ? "Open again" : `Ask ${WORDS[kind].group.many}`}
      </DialogButton>
      {isOpen && (
        <Button pending={pending} onClick={() => run(() => closeConsultation({ planId }))}>
          Stop taking answers
        </Button>
      )}
    </div>
  );
}

function ConsultationForm({ planId, kind, asked, isOpen, onClose }: Props & { onClose: () => void }): ReactNode {
  const { group, job, worker } = WORDS[kind];
  const [before] = useState(asked);
  const start = before ?? USUAL;
  // With none before, any that is there now is someone else's.
  const expected = before
    ? expectedOf(before)
    : expectedOf({ asksProjects: null, asksLimit: null, applicants: null, deadline: null, note: null });
  const access: Record<ApplicantAccess, { label: string; hint: string }> = {
    hidden: { label: "Not shown", hint: `For while ${job.many} are proposed, and ${worker.many} choose.` },
    see: {
      label: "They see them",
      hint: `Names alone: no marks, no order of choice and no other ${group.one}’s ${job.many}.`,
    },
    rank: { label: "They rank them", hint: "Ties are allowed. Anyone left unranked comes last." },
    veto: {
      label: "They rank or veto them",
      hint: `A veto forbids all their ${job.many}. You can lift it, and it never undoes a pin.`,
    },
  };
  const submit = (values: Record<string, string>): ReturnType<typeof setConsultation> =>
    setConsultation({
      planId,
      consultation: {
        isOpen: true,
        asksProjects: Boolean(values.asksProjects),
        asksLimit: Boolean(values.asksLimit),
        applicants: values.applicants as ApplicantAccess,
        deadline: deadlineFrom(values.deadline),
        note: values.note,
      },
      isNewRound: Boolean(values.isNewRound),
      expected,
    });
  return (
    <Form label={isOpen ? "Save" : "Open for answers"} submit={submit} done={onClose} conflicted={onClose}>
      <Choice
        type="checkbox"
        name="asksProjects"
        defaultChecked={start.asksProjects}
        label={`Their ${job.many}`}
        hint={`They propose, edit and withdraw them. Nothing reaches ${worker.many} until you approve it.`}
      />
      <Choice
        type="checkbox"
        name="asksLimit"
        defaultChecked={start.asksLimit}
        label="Their limit"
        hint={`The most ${worker.many} that they can take. It goes straight into the plan.`}
      />
      <fieldset className="space-y-3">
        <legend className="mb-2 font-medium">Those who chose their {job.many}</legend>
        {APPLICANT_ACCESS.map((each) => (
          <Choice
            key={each}
            type="radio"
            name="applicants"
            value={each}
            defaultChecked={each === start.applicants}
            {...access[each]}
          />
        ))}
      </fieldset>
      <DeadlineAndNote each={group.one} deadline={start.deadline} note={start.note} />
      {before && (
        <Choice
          type="checkbox"
          name="isNewRound"
          label="Start a new round"
          hint="Everyone counts as not having answered. Their answers stay, to start from."
        />
      )}
    </Form>
  );
}
