"use client";

import { signOut } from "next-auth/react";
import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { showError, UNANSWERED } from "../ui/use-action";
import { startOver } from "./start-over";

export function SignOutButton(): ReactNode {
  const leave = (): void => startOver("/sign-in");
  return (
    <Button
      variant="quiet"
      onClick={() => void signOut({ redirect: false }).then(leave, () => showError(UNANSWERED.error))}
    >
      Sign out
    </Button>
  );
}
