import type { ReactNode } from "react";
import { SIGN_UP_LIMITS } from "@/lib/model/plan/sign-up";
import { Field } from "../ui/field";
import { useWording } from "../ui/use-wording";

export function NameField({ name }: { name?: string }): ReactNode {
  const { say } = useWording();
  return (
    <Field
      label={say("signUp.name")}
      name="name"
      autoComplete="name"
      dir="auto"
      required
      maxLength={SIGN_UP_LIMITS.nameLength}
      defaultValue={name}
    />
  );
}
