import { capitalise, type Words } from "@/lib/plan/words";
import type { ItemKind } from "@/lib/store/items";

export interface ItemColumn {
  /** The clean column's name. */
  name: string;
  label: string;
  placeholder?: string;
  isNumber?: boolean;
  /** Has no effect on Assign, so it is shown only where an import has filled it. */
  isRare?: boolean;
}

const SKILLS: ItemColumn = { name: "skills", label: "Skills" };

export function itemColumns(table: ItemKind, { worker, job }: Words): ItemColumn[] {
  if (table === "workers") {
    return [
      { name: "worker", label: capitalise(worker.one), placeholder: "Name or ID" },
      { name: "name", label: "Shown as" },
      { name: "email", label: "E-mail" },
      { name: "max_jobs", label: `Most ${job.many}`, placeholder: "1", isNumber: true },
      { name: "max_weekly_hours", label: "Most hours a week", isNumber: true, isRare: true },
      { name: "target_weekly_hours", label: "Target hours", isNumber: true, isRare: true },
      SKILLS,
    ];
  }
  return [
    { name: "job", label: capitalise(job.one), placeholder: "Name or code" },
    { name: "name", label: "Shown as" },
    { name: "capacity", label: "Places", placeholder: "1", isNumber: true },
    { name: "minimum", label: "Cancel if fewer than", isNumber: true },
    { name: "group", label: "Group" },
    { name: "start", label: "Start", isRare: true },
    { name: "end", label: "End", isRare: true },
    { ...SKILLS, label: "Skills needed" },
  ];
}
