import { Thermometer } from "lucide-react";
import type { ReactNode } from "react";
import { LEAVE_CODE } from "@/lib/model/board/board";
import type { DayOff } from "@/lib/model/result/weeks";

/** Each has a sign and a pattern of its own, as well as a colour. */
export const AWAY: Record<DayOff["kind"], { name: string; sign: ReactNode }> = {
  sick: { name: "Sick", sign: <Thermometer /> },
  leave: { name: "Leave", sign: LEAVE_CODE },
  off: { name: "Day off", sign: "off" },
};

export function TimeAway({ kind, clocks, isCompact }: DayOff & { isCompact: boolean }): ReactNode {
  const { name, sign } = AWAY[kind];
  const label = clocks ? `${kind === "off" ? "Off" : name} ${clocks}` : name;
  return (
    <div role="img" aria-label={label} title={label} data-away={kind} className="chip">
      {isCompact ? (clocks && kind !== "sick" ? "½" : sign) : label}
    </div>
  );
}
