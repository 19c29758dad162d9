"use client";

import type { ReactNode } from "react";
import { stepsAfter } from "./edit-queue";
import { useQueueState } from "./editor";

interface Props {
  number: number;
  children: ReactNode;
}

/** Holds buttons that act on result `number` until the page shows the board's latest change. */
export function AfterSaving({ number, children }: Props): ReactNode {
  return (
    <fieldset disabled={stepsAfter(useQueueState(), number).length > 0} className="contents">
      {children}
    </fieldset>
  );
}

/** A result that the board itself is replacing is not out of date. */
export function UnlessSaving({ number, children }: Props): ReactNode {
  return stepsAfter(useQueueState(), number).length === 0 && children;
}
