"use client";

import { useEffect, useState, type ReactNode } from "react";
import type { Confirmation } from "@/lib/features/sign-up/joining";
import type { Language } from "@/lib/wording/languages";
import { Doorway } from "../auth/doorway";
import { InLanguage, rememberLanguage } from "../me/language/in-language";
import { ask, type OwnReply } from "../me/link-requests";
import { Loading } from "../me/loading";
import { Refused, WithToken } from "../me/private-page";
import { Form } from "../ui/form";
import { useWording } from "../ui/use-wording";
import { NameField } from "./name-field";

export function ConfirmScreen(): ReactNode {
  return <WithToken page={Opened} />;
}

function Opened({ token }: { token: string }): ReactNode {
  const { say } = useWording();
  const [reply, setReply] = useState<OwnReply<Confirmation>>();
  const [switched, setSwitched] = useState<Language>();
  useEffect(() => void ask<Confirmation>(token, "/confirmation").then(setReply), [token]);
  if (!reply) return <Loading />;
  if (!reply.ok) return <Refused {...reply} />;
  const { plan, name, address, languages } = reply.data;
  const goOn = async (own: string): Promise<void> => {
    if (switched) await rememberLanguage(own, switched);
    location.replace(`/me#${own}`);
  };
  return (
    <InLanguage languages={languages} title="signUp.title" onSwitch={setSwitched}>
      <Doorway title={plan} lead={say("signUp.confirmLead", { address })}>
        <Form
          label={say("signUp.confirm")}
          submit={(values) => ask<{ token: string }>(token, "/confirmation", values)}
          done={(own) => void goOn(own.token)}
        >
          <NameField name={name} />
        </Form>
      </Doorway>
    </InLanguage>
  );
}
