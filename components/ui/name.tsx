import type { ReactNode } from "react";
import { labelOf, type Labelled } from "@/lib/model/plan/plan";

/** A worker's or job's name, with the key beside it, since two may share a name. */
export function Name({ of }: { of: Labelled }): ReactNode {
  return (
    <>
      <bdi>{labelOf(of)}</bdi>
      {labelOf(of) !== of.key && !("start" in of && of.start) && !labelOf(of).endsWith(` (${of.key})`) && (
        <>
          {" "}
          <bdi className="text-xs font-normal text-muted">{of.key}</bdi>
        </>
      )}
    </>
  );
}
