"use client";

import Link from "next/link";
import { useOptimistic, type ReactNode } from "react";
import { expectedOf } from "@/lib/base/expected-values";
import { setAims } from "@/lib/features/plans/actions";
import { GOAL_WORDS, GOALS, type Aims } from "@/lib/model/plan/aims";
import { planPath } from "@/lib/web/paths";
import { WORDS, type PlanKind } from "@/lib/wording/words";
import { buttonStyle } from "../ui/button-style";
import { Choice } from "../ui/choice";
import { useEditable } from "../ui/editors";
import { Setting } from "../ui/setting";
import { useAction } from "../ui/use-action";

type Picked = Partial<Pick<Aims, "goal" | "balance">>;

export function AimsForm({ planId, kind, aims }: { planId: string; kind: PlanKind; aims: Aims }): ReactNode {
  const { worker, job } = WORDS[kind];
  const { run } = useAction();
  const isEditable = useEditable();
  const [shown, show] = useOptimistic(aims, (current, change: Picked) => ({ ...current, ...change }));
  const pick = (change: Picked): void =>
    run(() => setAims({ planId, ...change, expected: expectedOf(shown) }), { before: () => show(change) });
  const numbers = [
    { name: "seed", label: "Lottery seed", hint: "Ties fall by a lottery. The same seed always gives the same draw." },
    {
      name: "timeLimit",
      label: "Time limit in seconds",
      hint: `How long to search where ${job.many} have times or minimums.`,
    },
  ] as const;
  return (
    <div className="card divide-y *:p-4">
      <div>
        <fieldset className="space-y-3">
          <legend className="font-semibold">Goal for the ranks</legend>
          {GOALS.map((goal) => (
            <Choice
              key={goal}
              type="radio"
              name="goal"
              disabled={!isEditable}
              label={GOAL_WORDS[goal].title}
              hint={GOAL_WORDS[goal].meaning}
              checked={shown.goal === goal}
              onChange={() => pick({ goal })}
            />
          ))}
        </fieldset>
        <Link href={planPath(planId, "goals")} prefetch={false} className={buttonStyle("secondary", "mt-4")}>
          Compare the three
        </Link>
      </div>
      <Choice
        type="checkbox"
        label="Spread the load evenly"
        hint={`Where ${worker.many} take several ${job.many}, an even load counts before ranks. Target hours, where given, say what is even.`}
        checked={shown.balance}
        disabled={!isEditable}
        onChange={(event) => pick({ balance: event.target.checked })}
      />
      {numbers.map(({ name, ...words }) => (
        <Setting
          key={name}
          {...words}
          value={String(aims[name])}
          save={(text, expected) => setAims({ planId, [name]: text, expected: { [name]: expected } })}
        />
      ))}
    </div>
  );
}
