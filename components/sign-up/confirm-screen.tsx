"use client";

import { useEffect, useState, type ReactNode } from "react";
import type { Confirmation } from "@/lib/features/sign-up/joining";
import { fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { Doorway } from "../auth/doorway";
import { ask, type OwnReply } from "../me/link-requests";
import { LOADING, Refused, WithToken } from "../me/private-page";
import { Form } from "../ui/form";
import { NameField } from "./name-field";

export function ConfirmScreen(): ReactNode {
  return <WithToken page={Opened} />;
}

function Opened({ token }: { token: string }): ReactNode {
  const [reply, setReply] = useState<OwnReply<Confirmation>>();
  useEffect(() => void ask<Confirmation>(token, "/confirmation").then(setReply), [token]);
  if (!reply) return LOADING;
  if (!reply.ok) return <Refused {...reply} />;
  const { plan, name, address } = reply.data;
  return (
    <Doorway title={plan} lead={word(fact("signUp.confirmLead", { address }))}>
      <Form
        label={word(fact("signUp.confirm"))}
        submit={(values) => ask<{ token: string }>(token, "/confirmation", values)}
        done={(own) => location.replace(`/me#${own.token}`)}
      >
        <NameField name={name} />
      </Form>
    </Doorway>
  );
}
