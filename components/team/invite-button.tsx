"use client";

import { UserPlus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { ROLE_WORDS, ROLES, type Role } from "@/lib/base/roles";
import { inviteMember } from "@/lib/features/team/actions";
import { useWorkspaceId } from "../shell/workspace";
import { Choice } from "../ui/choice";
import { CopyField } from "../ui/copy-field";
import { DialogButton } from "../ui/dialog-button";
import { Field } from "../ui/field";
import { Form } from "../ui/form";

interface Props {
  canMail: boolean;
  days: number;
}

export function InviteButton(props: Props): ReactNode {
  return (
    <DialogButton variant="primary" title="Invite someone" render={() => <InviteForm {...props} />}>
      <UserPlus /> Invite
    </DialogButton>
  );
}

function InviteForm({ canMail, days }: Props): ReactNode {
  const workspaceId = useWorkspaceId();
  const [link, setLink] = useState("");
  if (link) {
    return (
      <div className="space-y-3">
        <p role="status">
          {canMail ? "The link is on its way by mail. You can also pass it on yourself." : "Send them this link."} It
          works once, for {days} days, and is not shown again.
        </p>
        <CopyField label="Invitation link" value={link} />
      </div>
    );
  }
  return (
    <Form
      label={canMail ? "Send invitation" : "Make the link"}
      submit={({ email, role }) => inviteMember({ workspaceId, email, role: role as Role })}
      done={setLink}
    >
      <Field label="E-mail address" name="email" type="email" autoComplete="off" required />
      <fieldset className="space-y-3">
        <legend className="sr-only">Role</legend>
        {ROLES.map((role) => (
          <Choice
            key={role}
            type="radio"
            name="role"
            value={role}
            defaultChecked={role === "editor"}
            label={ROLE_WORDS[role].title}
            hint={ROLE_WORDS[role].meaning}
          />
        ))}
      </fieldset>
    </Form>
  );
}
