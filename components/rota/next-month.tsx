"use client";

import { CalendarPlus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import type { MonthPreview } from "@/lib/features/rota/next-month";
import { previewNextMonth, startNextMonth } from "@/lib/features/months/actions";
import { word } from "@/lib/wording/word";
import { useOpenResult } from "../plan/use-open-result";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form } from "../ui/form";
import { useAction } from "../ui/use-action";

export function NextMonthButton({ planId }: { planId: string }): ReactNode {
  const open = useOpenResult(planId);
  const { run, pending } = useAction();
  const [month, setMonth] = useState<MonthPreview | null>(null);
  return (
    <>
      <Button pending={pending} onClick={() => run(() => previewNextMonth({ planId }), { done: setMonth })}>
        <CalendarPlus /> Next month
      </Button>
      {month && (
        <Dialog title="Next month" lead={word(month.sentences[0])} onClose={() => setMonth(null)}>
          <Form
            label="Add and assign"
            submit={() => startNextMonth({ planId, first: month.first, last: month.last })}
            done={({ isAdded, number }) => {
              setMonth(null);
              if (!isAdded) return void toast.info("That month is there already, so nothing was added.");
              toast.success("The month is added. You can undo it on the Shifts tab.");
              open(number);
            }}
          >
            <p>{word(month.sentences[1])}</p>
            {month.renewal && (
              <div>
                <p>{word(month.renewal.lead)}</p>
                <ul className="mt-1.5 list-disc space-y-1 pl-5">
                  {month.renewal.rules.map((rule, at) => (
                    <li key={at}>{word(rule, "staff")}</li>
                  ))}
                </ul>
              </div>
            )}
          </Form>
        </Dialog>
      )}
    </>
  );
}
