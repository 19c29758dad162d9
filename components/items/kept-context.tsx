"use client";

import { createContext, use, type ReactNode } from "react";
import type { KeptColumn } from "@/lib/model/plan/kept-columns";

const KeptContext = createContext<KeptColumn[]>([]);

/** Gives the plan's kept columns to every row of a table at once. */
export function KeptColumns({ columns, children }: { columns: KeptColumn[]; children: ReactNode }): ReactNode {
  return <KeptContext value={columns}>{children}</KeptContext>;
}

export const useKeptColumns = (): KeptColumn[] => use(KeptContext);
