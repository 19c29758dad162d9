"use client";

import type { ReactNode } from "react";
import { toast } from "sonner";
import { listUntypedShifts, typeShifts } from "@/lib/features/rules/actions";
import { count, listOf, SHIFT } from "@/lib/wording/words";
import { DialogButton } from "../ui/dialog-button";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { Notice } from "../ui/notice";
import { Working } from "../ui/working";
import { useLoaded } from "./use-loaded";

export function TypeShifts({ planId, untyped }: { planId: string; untyped: number }): ReactNode {
  const button = (
    <DialogButton
      title="Give the shifts types"
      lead="These go by the shifts’ names and times. Change any, or leave it empty to skip those shifts."
      render={(close) => <TypesForm planId={planId} close={close} />}
    >
      Suggest types
    </DialogButton>
  );
  return (
    <Notice tone="info" action={button}>
      {count(untyped, SHIFT)} {untyped === 1 ? "has" : "have"} no type. A type, such as Night, lets a rule speak of
      those shifts alone.
    </Notice>
  );
}

function TypesForm({ planId, close }: { planId: string; close: () => void }): ReactNode {
  const reply = useLoaded(listUntypedShifts, { planId });
  if (!reply) return <Working>Looking at the shifts…</Working>;
  if (!reply.ok) return <Notice tone="error">{reply.error}</Notice>;
  const done = (typed: number): void => {
    toast.success(`Gave a type to ${count(typed, SHIFT)}.`);
    close();
  };
  const submit = (values: Record<string, string>): ReturnType<typeof typeShifts> =>
    typeShifts({ planId, shifts: reply.data.map((like, at) => ({ ...like, types: values[at] })) });
  return (
    <Form submit={submit} done={done} conflicted={close} label="Give these types">
      {reply.data.map((like, at) => (
        <Field
          key={like.title}
          name={String(at)}
          label={`${like.title}: ${count(like.count, SHIFT)}`}
          hint={listOf(like.clocks)}
          defaultValue={like.title}
        />
      ))}
    </Form>
  );
}
