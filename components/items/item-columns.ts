import type { ItemKind } from "@/lib/db/plan/items";
import { capitalise, type Words } from "@/lib/wording/words";

export interface ItemColumn {
  /** The clean column's name. */
  name: string;
  label: string;
  placeholder?: string;
  isNumber?: boolean;
  /** Text that may be narrow, so that a wide table fits a laptop. */
  isShort?: boolean;
  /** Text of several lines. */
  isProse?: boolean;
  /** Matters only for shifts, so other plans show it only where it is filled in. */
  isForShifts?: boolean;
}

const SKILLS: ItemColumn = { name: "skills", label: "Skills" };

export function itemColumns(table: ItemKind, { worker, job }: Words, isRota: boolean): ItemColumn[] {
  if (table === "workers") {
    const person = [
      { name: "name", label: "Shown as" },
      { name: "email", label: "E-mail" },
    ];
    const most = {
      name: "max_jobs",
      label: `Most ${job.many}`,
      placeholder: isRota ? "No limit" : "1",
      isNumber: true,
    };
    const hours = [
      {
        name: "max_weekly_hours",
        label: "Most hours a week",
        placeholder: "No limit",
        isNumber: true,
        isForShifts: true,
      },
      { name: "target_weekly_hours", label: "Target hours", isNumber: true, isForShifts: true },
    ];
    const key = { name: "worker", label: capitalise(worker.one), placeholder: "Name or ID" };
    return isRota ? [key, SKILLS, ...hours, most, ...person] : [key, ...person, most, ...hours, SKILLS];
  }
  const needs = { ...SKILLS, label: "Skills needed", isShort: isRota };
  const limits = [
    { name: "minimum", label: "Cancel if fewer than", isNumber: true },
    { name: "group", label: "Group", isShort: isRota },
  ];
  return [
    { name: "job", label: capitalise(job.one), placeholder: "Name or code" },
    { name: "name", label: "Shown as", isShort: isRota },
    { name: "capacity", label: "Places", placeholder: "1", isNumber: true },
    { name: "start", label: "Start", isForShifts: true },
    { name: "end", label: "End", isForShifts: true },
    ...(isRota ? [needs, ...limits] : [...limits, needs]),
    { name: "description", label: "Description", isProse: true },
  ];
}
