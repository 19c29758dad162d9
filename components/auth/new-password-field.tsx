import type { ReactNode } from "react";
import { MIN_PASSWORD_LENGTH } from "@/lib/auth/password-rule";
import { Field } from "../ui/field";

export function NewPasswordField({ label }: { label: string }): ReactNode {
  const hint = `At least ${MIN_PASSWORD_LENGTH} characters.`;
  return <Field label={label} name="password" type="password" autoComplete="new-password" hint={hint} required />;
}
