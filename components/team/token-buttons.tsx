"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { createToken, revokeToken } from "@/lib/features/team/actions";
import { useWorkspaceId } from "../shell/workspace";
import { Choice } from "../ui/choice";
import { CopyField } from "../ui/copy-field";
import { DialogButton } from "../ui/dialog-button";
import { ForEditors } from "../ui/editors";
import { Field } from "../ui/field";
import { Form } from "../ui/form";

export function NewTokenButton(): ReactNode {
  return (
    <DialogButton variant="primary" title="New API token" render={() => <TokenForm />}>
      <Plus /> New token
    </DialogButton>
  );
}

function TokenForm(): ReactNode {
  const workspaceId = useWorkspaceId();
  const [token, setToken] = useState("");
  if (token) {
    return (
      <div className="space-y-3">
        <p role="status">Copy it now. Allot does not keep it, and cannot show it again.</p>
        <CopyField label="The token" value={token} />
      </div>
    );
  }
  return (
    <Form
      label="Make token"
      submit={({ name, mayEdit }) => createToken({ workspaceId, name, mayEdit: Boolean(mayEdit) })}
      done={setToken}
    >
      <Field label="Name" name="name" hint="The program that will use it." autoComplete="off" required />
      <ForEditors>
        <Choice
          type="checkbox"
          name="mayEdit"
          defaultChecked
          label="May change plans"
          hint="Without this, it can only read and export."
        />
      </ForEditors>
    </Form>
  );
}

export function RevokeTokenButton({ id, name }: { id: string; name: string }): ReactNode {
  const workspaceId = useWorkspaceId();
  return (
    <DialogButton
      variant="quiet"
      aria-label={`Revoke ${name}`}
      title={`Revoke “${name}”?`}
      lead="Any program that uses it is refused from now on."
      render={(close) => (
        <Form label="Revoke" variant="danger" submit={() => revokeToken({ workspaceId, id })} done={close} />
      )}
    >
      Revoke
    </DialogButton>
  );
}
