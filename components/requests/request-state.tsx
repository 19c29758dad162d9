"use client";

import type { ReactNode } from "react";
import type { RequestStatus } from "@/lib/model/plan/requests";
import type { Fact } from "@/lib/wording/fact";
import { useWording } from "../ui/use-wording";

const TONES: Record<RequestStatus, string> = {
  open: "text-warn",
  waiting: "text-warn",
  approved: "text-accent",
  declined: "text-danger",
  refused: "text-danger",
  withdrawn: "text-muted",
  stale: "text-muted",
};

export function RequestState({ status, state }: { status: RequestStatus; state: Fact }): ReactNode {
  const { word } = useWording();
  return <p className={`font-medium ${TONES[status]}`}>{word(state)}</p>;
}
