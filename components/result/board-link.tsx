import { LocateFixed } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { Spot } from "@/lib/model/result/week-marks";
import type { Query } from "@/lib/web/query";
import { linkWith } from "./link-with";
import { MARKED, parametersFor } from "./spot";

interface Props {
  spot: Spot;
  /** What it is about, to tell one link from the next. */
  about: string;
  query?: Query;
  /** Of the result, from another page. */
  path?: string;
}

export function BoardLink({ spot, about, query = {}, path = "" }: Props): ReactNode {
  return (
    <Link
      href={`${path}${linkWith(query, parametersFor(spot))}#${MARKED}`}
      prefetch={false}
      aria-label={`Show on the board: ${about}`}
      className="inline-flex shrink-0 items-center gap-1 rounded-md py-0.5 font-medium whitespace-nowrap text-accent hover:underline print:hidden"
    >
      <LocateFixed className="size-4" /> Show<span className="max-sm:hidden"> on the board</span>
    </Link>
  );
}
