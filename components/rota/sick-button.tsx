"use client";

import { Thermometer } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import { reportSick } from "@/lib/features/runs/actions";
import { useOpenResult } from "../plan/use-open-result";
import type { ResultId } from "../result/fix-buttons";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form } from "../ui/form";
import { DayRange } from "./day-range";

interface Props {
  of: ResultId;
  /** The day to offer. */
  day: number;
  workers: [key: string, label: string][];
}

export function SickButton({ of, day, workers }: Props): ReactNode {
  const open = useOpenResult(of.planId);
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>
        <Thermometer /> Someone is off sick
      </Button>
      {isOpen && (
        <Dialog
          title="Someone is off sick"
          lead="Allot covers their shifts with the fewest changes, and leaves alone those that have started. You can undo it."
          onClose={() => setOpen(false)}
        >
          <Form
            label="Repair the rota"
            submit={({ worker, first, last }) => reportSick({ ...of, worker: workers[Number(worker)][0], first, last })}
            done={(number) => {
              setOpen(false);
              open(number);
            }}
          >
            <div>
              <label htmlFor={id} className="mb-1.5 block font-medium">
                Who
              </label>
              <select id={id} name="worker" required className="input">
                <option value="">Choose…</option>
                {workers.map(([key, label], at) => (
                  <option key={key} value={at}>
                    {label}
                  </option>
                ))}
              </select>
            </div>
            <DayRange first={day} />
          </Form>
        </Dialog>
      )}
    </>
  );
}
