"use client";

import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { changePassword } from "@/lib/features/accounts/actions";
import { useWorkspaceId } from "../shell/workspace";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { NewPasswordField } from "./new-password-field";

export function PasswordForm({ email }: { email: string }): ReactNode {
  const workspaceId = useWorkspaceId();
  const [changes, setChanges] = useState(0);
  const done = (): void => {
    setChanges(changes + 1);
    toast.success("Your password is changed.");
  };
  return (
    <div className="card max-w-sm p-5">
      <Form
        key={changes}
        label="Change password"
        submit={({ current, password }) => changePassword({ workspaceId, current, password })}
        done={done}
      >
        <input hidden readOnly autoComplete="username" value={email} />
        <Field label="Current password" name="current" type="password" autoComplete="current-password" required />
        <NewPasswordField label="New password" />
      </Form>
    </div>
  );
}
