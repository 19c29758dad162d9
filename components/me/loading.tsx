import type { ReactNode } from "react";
import { Doorway } from "../auth/doorway";
import { useWording } from "../ui/use-wording";

export function Loading(): ReactNode {
  const { say } = useWording();
  return <Doorway title={say("phone.opening")} />;
}
