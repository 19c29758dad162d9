"use client";

import type { ReactNode } from "react";
import { Doorway } from "@/components/auth/doorway";
import { Button } from "@/components/ui/button";

export default function ErrorPage(): ReactNode {
  return (
    <Doorway
      title="This page could not be loaded"
      lead="Your plans are unchanged. If it happens again, the terminal where Allot runs says why."
    >
      <Button variant="primary" className="w-full" onClick={() => location.reload()}>
        Try again
      </Button>
    </Doorway>
  );
}
