"use client";

import { Copy } from "lucide-react";
import { useState, type ReactNode } from "react";
import { tellWeek } from "@/lib/base/calendar";
import { copyWeek } from "@/lib/features/rota/actions";
import { Button } from "../ui/button";
import { Choice } from "../ui/choice";
import { Dialog } from "../ui/dialog";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { Select } from "../ui/select";
import { announceAdded } from "./added";

interface Props {
  planId: string;
  weeks: number[];
  /** Whether the latest result is up to date. */
  hasResult?: boolean;
}

export function CopyWeekButton({ planId, weeks, hasResult }: Props): ReactNode {
  const [week, setWeek] = useState<string | null>(null);
  return (
    <>
      <Button onClick={() => setWeek(String(weeks.at(-1)))}>
        <Copy /> Copy a week
      </Button>
      {week !== null && (
        <Dialog
          title="Copy a week forward"
          lead="Its shifts are repeated in the weeks that follow it."
          onClose={() => setWeek(null)}
        >
          <Form
            label="Copy"
            submit={({ times, withPeople }) =>
              copyWeek({ planId, week: Number(week), times: Number(times), withPeople: Boolean(withPeople) })
            }
            done={(added) => {
              announceAdded(added);
              setWeek(null);
            }}
          >
            <Select
              label="Week to copy"
              value={week}
              options={Object.fromEntries(weeks.map((number) => [String(number), tellWeek(number)]))}
              onChange={setWeek}
            />
            <Field label="For how many weeks" name="times" type="number" min={1} defaultValue={1} required />
            {hasResult && (
              <Choice
                type="checkbox"
                name="withPeople"
                label="With the same people"
                hint="As in the latest result, wherever the rules and their time off allow. Assign or a repair may still move them."
              />
            )}
          </Form>
        </Dialog>
      )}
    </>
  );
}
