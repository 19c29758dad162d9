import Link from "next/link";
import type { ReactNode } from "react";
import { planPath } from "@/lib/web/paths";
import { fact, sentences } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { buttonStyle } from "../ui/button-style";
import { Notice } from "../ui/notice";
import type { PartProps } from "./part";

/** Whether anyone was passed over, in a plan with rankings or priorities. */
export function Stability({ saved, overview: { summary, kind, traits } }: PartProps): ReactNode {
  const { blocking } = summary;
  if (blocking === undefined) return null;
  const compare = (
    <Link href={planPath(saved.plan.id, "goals")} prefetch={false} className={buttonStyle()}>
      See what stable would cost
    </Link>
  );
  return (
    <Notice tone="info" action={blocking > 0 && compare}>
      {word(sentences(fact("stable.blocking", { count: blocking }), traits.hasPin && fact("stable.pinsApart")), kind)}
    </Notice>
  );
}
