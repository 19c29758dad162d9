"use client";

import { createContext, use, type ReactNode } from "react";
import { useHydrated } from "./use-hydrated";

const MayEdit = createContext(true);

/** Spares a viewer the controls that the server would refuse them. */
export function Rights({ mayEdit, children }: { mayEdit: boolean; children: ReactNode }): ReactNode {
  return <MayEdit value={mayEdit}>{children}</MayEdit>;
}

export function ForEditors({ children }: { children: ReactNode }): ReactNode {
  return use(MayEdit) && children;
}

/** Whether a control that changes the plan is to work now. */
export function useEditable(): boolean {
  return [useHydrated(), use(MayEdit)].every(Boolean);
}
