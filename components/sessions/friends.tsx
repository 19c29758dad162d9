"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { removeRule, restoreRule, saveRule, searchWorkers } from "@/lib/features/rules/actions";
import type { Person } from "@/lib/features/rules/rule-context";
import type { RuleEntry } from "@/lib/features/rules/rules";
import { labelOf } from "@/lib/model/plan/plan";
import { BLANK_RULE } from "@/lib/model/plan/rule-rows";
import { listOf } from "@/lib/wording/words";
import { ItemPills } from "../rules/item-pills";
import { RemoveButton } from "../rules/remove-button";
import { draftOf, formOf } from "../rules/rule-draft";
import { useRulePlan } from "../rules/rule-plan";
import { Badge } from "../ui/badge";
import { DialogButton } from "../ui/dialog-button";
import { Form } from "../ui/form";

function NewFriends({ close }: { close: () => void }): ReactNode {
  const { planId } = useRulePlan();
  const [picked, setPicked] = useState<Person[]>([]);
  const submit = async (): ReturnType<typeof saveRule> =>
    picked.length < 2
      ? { ok: false, error: "Pick two or more pupils." }
      : saveRule({ planId, rule: formOf(draftOf({ ...BLANK_RULE, kind: "together" }, picked)) });
  return (
    <Form label="Keep them together" submit={submit} done={close}>
      <ItemPills legend="Friends" noun="pupils" find={searchWorkers} picked={picked} onChange={setPicked} />
      {picked.length > 0 && <p className="font-medium">{listOf(picked.map(labelOf))}</p>}
    </Form>
  );
}

export function AddFriends(): ReactNode {
  return (
    <DialogButton title="Keep friends together" render={(close) => <NewFriends close={close} />}>
      <Plus /> Add friends
    </DialogButton>
  );
}

export function FriendsRow({ entry: { id, stamp, number, rule, people } }: { entry: RuleEntry }): ReactNode {
  const { planId } = useRulePlan();
  const names = listOf(people.map(labelOf));
  return (
    <li id={`rule-${number}`} className="flex min-h-11 items-center gap-2 py-1 pr-2 pl-4 target:bg-accent-soft/40">
      <span className="min-w-0 grow">
        {names} {rule.weight !== null && <Badge>Where possible</Badge>}
      </span>
      <RemoveButton
        what={names}
        remove={() => removeRule({ planId, id, stamp })}
        undo={(position) => restoreRule({ planId, rule: formOf(draftOf(rule, people)), position })}
      />
    </li>
  );
}
