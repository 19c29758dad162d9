"use client";

import type { ReactNode } from "react";
import type { HolderAnswer, HolderQuestion } from "@/lib/features/tables/item-edits";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";

interface Props {
  question: HolderQuestion;
  onAnswer: (answer: HolderAnswer) => void;
  onClose: () => void;
}

type Option = [answer: HolderAnswer, label: string, hint: string];

/** Asks whose link and past a row is, when its name or address is changed. */
export function HolderDialog({ question: { about, before, after, hasLink }, onAnswer, onClose }: Props): ReactNode {
  const options: Option[] =
    about === "address"
      ? [
          [
            "endLink",
            "End the old link",
            `Whoever has it, such as ${before}, can no longer open it. Send the new one from Collect.`,
          ],
          ["keepLink", "Keep the link", "The old address was theirs too."],
        ]
      : [
          ["keepLink", "The same person", `They keep their choices and places${hasLink ? ", and their link" : ""}.`],
          [
            "newPerson",
            "Someone new",
            `${before} leaves the plan${hasLink ? ", and their link ends" : ""}. What is already past stays theirs. ${after} takes over only the row’s limits and skills.`,
          ],
        ];
  return (
    <Dialog
      title={about === "address" ? "Should the old link end?" : `Is “${after}” the same person as “${before}”?`}
      lead="The change is saved when you answer."
      onClose={onClose}
    >
      <ul className="space-y-4">
        {options.map(([answer, label, hint], at) => (
          <li key={answer}>
            <Button variant={at === 0 ? "primary" : "secondary"} className="w-full" onClick={() => onAnswer(answer)}>
              {label}
            </Button>
            <p className="mt-1.5 text-muted">{hint}</p>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
