"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { addWish, removeWish, searchWorkers } from "@/lib/features/rules/actions";
import type { Person } from "@/lib/features/rules/rule-context";
import type { WishForm } from "@/lib/features/rules/rule-forms";
import type { WishEntry } from "@/lib/features/rules/wishes";
import { searchJobs } from "@/lib/features/tables/actions";
import { labelOf } from "@/lib/model/plan/plan";
import { USUAL_WEIGHT } from "@/lib/model/plan/rule-rows";
import { STRENGTHS } from "@/lib/rules/sentence";
import { word } from "@/lib/wording/word";
import { formatNumber, WORDS } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { DialogButton } from "../ui/dialog-button";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { Name } from "../ui/name";
import { Select } from "../ui/select";
import { Toggle } from "../ui/toggle";
import { ItemPills } from "./item-pills";
import { RemoveButton } from "./remove-button";
import { useRulePlan } from "./rule-plan";

const VERBS = { want: "would like", avoid: "would rather not have" };

export function WishRow({ entry: { id, worker, wish, weight, what, about } }: { entry: WishEntry }): ReactNode {
  const { planId, kind } = useRulePlan();
  return (
    <li className="flex min-h-12 items-center gap-2.5 py-1.5 pr-1.5 pl-4">
      <p className="min-w-0 grow">
        <span className="font-medium">
          <Name of={worker} />
        </span>{" "}
        <span className="text-muted">{VERBS[wish]}</span> {word(what, kind)}{" "}
        {weight !== null && <Badge>weight {formatNumber(weight)}</Badge>}
      </p>
      <RemoveButton
        what={`${labelOf(worker)} ${VERBS[wish]} ${word(what, kind)}`}
        remove={() => removeWish({ planId, id })}
        undo={() => addWish({ planId, workerId: worker.id, wish, about, weight: String(weight ?? "") })}
      />
    </li>
  );
}

export function AddWish(): ReactNode {
  return (
    <DialogButton variant="primary" title="Add a wish" render={(close) => <WishFields close={close} />}>
      <Plus /> Add a wish
    </DialogButton>
  );
}

function WishFields({ close }: { close: () => void }): ReactNode {
  const { planId, kind, isRota, labels } = useRulePlan();
  const { worker, job } = WORDS[kind];
  const [people, setPeople] = useState<Person[]>([]);
  const [jobs, setJobs] = useState<Person[]>([]);
  const [wish, setWish] = useState<WishForm["wish"]>("avoid");
  const [type, setType] = useState(labels.types.at(0) ?? "");
  const [scope, setScope] = useState<"job" | "type" | "day">(isRota ? "day" : "job");
  // Wanting every shift of a day is not a wish that could be granted.
  const scopes = {
    ...(isRota && wish === "avoid" && { day: "A whole day" }),
    job: `One ${job.one}`,
    ...(type && { type: "A type" }),
  };
  const shown = scope in scopes ? scope : "job";
  const submit = async ({ day, weight }: Record<string, string>): ReturnType<typeof addWish> => {
    if (people.length === 0) return { ok: false, error: "Choose whose wish it is." };
    if (shown === "job" && jobs.length === 0) return { ok: false, error: `Choose the ${job.one}.` };
    const about = shown === "job" ? { jobId: jobs[0].id } : shown === "type" ? { type } : { day };
    return addWish({ planId, workerId: people[0].id, wish, about, weight });
  };
  return (
    <Form submit={submit} done={close} label="Add this wish">
      <ItemPills isSingle legend="Whose" noun={worker.many} find={searchWorkers} picked={people} onChange={setPeople} />
      <Toggle
        label="Wish"
        options={{ avoid: "Would rather not have", want: "Would like" }}
        value={wish}
        onChange={setWish}
      />
      <Toggle label="What it is about" options={scopes} value={shown} onChange={setScope} />
      {shown === "day" && (
        <Field label="Day" name="day" type="date" required hint="Unlike time off, a wish gives way where it must." />
      )}
      {shown === "job" && (
        <ItemPills
          isSingle
          legend={`Which ${job.one}`}
          noun={job.many}
          find={searchJobs}
          picked={jobs}
          onChange={setJobs}
        />
      )}
      {shown === "type" && (
        <Select
          label="Type"
          value={type}
          options={Object.fromEntries(labels.types.map((each) => [each, each]))}
          onChange={setType}
        />
      )}
      <Field
        label="Weight"
        name="weight"
        inputMode="decimal"
        placeholder={String(USUAL_WEIGHT.wish)}
        hint={`A rule that is nice to have weighs ${STRENGTHS.nice}, and an important one ${STRENGTHS.important}.`}
      />
    </Form>
  );
}
