"use client";

import { createContext, use, type ReactNode } from "react";
import { Notice } from "./notice";
import { useHydrated } from "./use-hydrated";

const MayEdit = createContext(true);

/** Spares a viewer the controls that the server would refuse them. */
export function Rights({ mayEdit, children }: { mayEdit: boolean; children: ReactNode }): ReactNode {
  return <MayEdit value={mayEdit}>{children}</MayEdit>;
}

export function ForEditors({ children }: { children: ReactNode }): ReactNode {
  return use(MayEdit) && children;
}

/** For a page that has nothing else to show a viewer. */
export function EditorsOnly({ children }: { children: ReactNode }): ReactNode {
  return use(MayEdit) ? (
    children
  ) : (
    <Notice tone="info">As a viewer you cannot change plans. Ask an owner to make you an editor.</Notice>
  );
}

/** Whether a control that changes the plan is to work now. */
export function useEditable(): boolean {
  return [useHydrated(), use(MayEdit)].every(Boolean);
}
