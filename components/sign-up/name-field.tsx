import type { ReactNode } from "react";
import { SIGN_UP_LIMITS } from "@/lib/model/plan/sign-up";
import { fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { Field } from "../ui/field";

export function NameField({ name }: { name?: string }): ReactNode {
  return (
    <Field
      label={word(fact("signUp.name"))}
      name="name"
      autoComplete="name"
      dir="auto"
      required
      maxLength={SIGN_UP_LIMITS.nameLength}
      defaultValue={name}
    />
  );
}
