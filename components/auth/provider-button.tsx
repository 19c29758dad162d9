"use client";

import { signIn } from "next-auth/react";
import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { showError, UNANSWERED } from "../ui/use-action";

export function ProviderButton({ name, next = "/plans" }: { name: string; next?: string }): ReactNode {
  const leave = (): void => void signIn("oidc", { callbackUrl: next }).catch(() => showError(UNANSWERED.error));
  return (
    <Button className="w-full" onClick={leave}>
      Continue with {name}
    </Button>
  );
}
