"use client";

import { CalendarArrowDown, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { tellClocks, tellDate, dayOf } from "@/lib/base/calendar";
import { addPastShift, removePastShift, searchWorkers, takeHistory } from "@/lib/features/rules/actions";
import type { HistoryEntry, HistoryPage, Taken } from "@/lib/features/rules/history";
import type { Person } from "@/lib/features/rules/rule-context";
import { labelOf } from "@/lib/model/plan/plan";
import { count, SHIFT, WORDS } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { DialogButton } from "../ui/dialog-button";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { Name } from "../ui/name";
import { Select } from "../ui/select";
import { ItemPills } from "./item-pills";
import { LabelPills } from "./pills";
import { RemoveButton } from "./remove-button";
import { useRulePlan } from "./rule-plan";

export function HistoryRow({ entry }: { entry: HistoryEntry }): ReactNode {
  const { id, worker, start, end, types, breakMinutes } = entry;
  const { planId } = useRulePlan();
  const when = `${tellDate(dayOf(start))}, ${tellClocks(entry)}`;
  return (
    <li className="flex min-h-12 items-center gap-2.5 py-1.5 pr-1.5 pl-4">
      <p className="flex min-w-0 grow flex-wrap items-center gap-x-2">
        <span className="w-full font-medium sm:w-1/4">
          <Name of={worker} />
        </span>{" "}
        <span className="tabular-nums">{when}</span>
        {types.map((type) => (
          <Badge key={type}>{type}</Badge>
        ))}
        {Boolean(breakMinutes) && <span className="text-xs text-muted">{breakMinutes} min break</span>}
      </p>
      <RemoveButton
        what={`${labelOf(worker)} worked ${when}`}
        remove={() => removePastShift({ planId, id })}
        undo={() =>
          addPastShift({ planId, workerId: worker.id, start, end, types, breakMinutes: String(breakMinutes ?? "") })
        }
      />
    </li>
  );
}

export function AddPastShift(): ReactNode {
  return (
    <DialogButton variant="primary" title="Add an earlier shift" render={(close) => <PastShiftFields close={close} />}>
      <Plus /> Add a shift
    </DialogButton>
  );
}

function PastShiftFields({ close }: { close: () => void }): ReactNode {
  const { planId, kind, labels } = useRulePlan();
  const [people, setPeople] = useState<Person[]>([]);
  const [types, setTypes] = useState<string[]>([]);
  const submit = async ({ day, from, to, breakMinutes }: Record<string, string>): ReturnType<typeof addPastShift> =>
    people.length === 0
      ? { ok: false, error: "Choose who worked it." }
      : addPastShift({ planId, workerId: people[0].id, start: `${day} ${from}`, end: to, types, breakMinutes });
  return (
    <Form submit={submit} done={close} label="Add this shift">
      <ItemPills
        isSingle
        legend="Who worked it"
        noun={WORDS[kind].worker.many}
        find={searchWorkers}
        picked={people}
        onChange={setPeople}
      />
      <div className="grid grid-cols-2 gap-3">
        <Field label="Day" name="day" type="date" required />
        <Field label="Break in minutes" name="breakMinutes" inputMode="numeric" placeholder="None" />
        <Field label="From" name="from" type="time" required />
        <Field label="To" name="to" type="time" required />
      </div>
      {labels.types.length > 0 && (
        <LabelPills
          legend="Type"
          hints={["Rules about a type count it only if it has that type.", ""]}
          labels={labels.types}
          picked={types}
          onChange={setTypes}
        />
      )}
    </Form>
  );
}

export function TakeHistory({ sources }: Pick<HistoryPage, "sources">): ReactNode {
  const { planId } = useRulePlan();
  const [picked, setPicked] = useState("");
  const sourceId = sources.some(({ id }) => id === picked) ? picked : sources[0].id;
  const tell = ({ added, strangers }: Taken): void => {
    const description =
      strangers > 0 && `${count(strangers, { one: "person is", many: "people are" })} not in this plan.`;
    toast.success(`Took ${count(added, SHIFT)}.`, { description });
  };
  return (
    <DialogButton
      title="Take shifts from another plan"
      lead="This adds the other plan’s shifts from before this one starts. Past shifts come as they were worked. Later ones come from its settled or published result, or else from its latest draft."
      render={(close) => (
        <Form
          submit={() => takeHistory({ planId, sourceId })}
          done={(taken) => {
            tell(taken);
            close();
          }}
          label="Take its shifts"
        >
          <Select
            label="Plan"
            value={sourceId}
            options={Object.fromEntries(sources.map(({ id, name }) => [id, name]))}
            onChange={setPicked}
          />
        </Form>
      )}
    >
      <CalendarArrowDown /> From another plan
    </DialogButton>
  );
}
