"use client";

import { signOut } from "next-auth/react";
import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { showError, UNANSWERED } from "../ui/use-action";

export function SignOutButton(): ReactNode {
  // A full load, so that no plan stays in the router's cache.
  const leave = (): void => location.replace(new URL("/sign-in", location.origin));
  return (
    <Button
      variant="quiet"
      onClick={() => void signOut({ redirect: false }).then(leave, () => showError(UNANSWERED.error))}
    >
      Sign out
    </Button>
  );
}
