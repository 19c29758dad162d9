"use client";

import type { ReactNode } from "react";
import { toast } from "sonner";
import { addTimeOff } from "@/lib/features/tables/actions";
import type { Fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { listSome } from "@/lib/wording/words";
import { Dialog } from "../ui/dialog";
import { AbsenceForm } from "./absence-form";

interface Props {
  planId: string;
  workerId: number;
  name: string;
  onClose: () => void;
}

const MOST_NAMED = 3;

export function TimeOffDialog({ planId, workerId, name, onClose }: Props): ReactNode {
  const done = (unpinned: Fact[]): void => {
    const shifts = listSome(unpinned, MOST_NAMED, (shift) => `“${word(shift)}”`);
    if (unpinned.length > 0) toast.info(`${name} is no longer pinned to ${shifts}.`, { duration: 15_000 });
    onClose();
  };
  return (
    <Dialog title={`Time off for ${name}`} onClose={onClose}>
      <AbsenceForm asksType add={(absence) => addTimeOff({ planId, workerId, absence })} done={done} />
    </Dialog>
  );
}
