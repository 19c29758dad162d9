"use client";

import type { ReactNode } from "react";
import { assign } from "@/lib/features/runs/actions";
import { ResultButton, type ResultButtonProps } from "./result-button";

export function AssignButton({ keep, ...props }: ResultButtonProps & { keep?: number }): ReactNode {
  return <ResultButton {...props} produce={() => assign({ planId: props.planId, keep })} />;
}
