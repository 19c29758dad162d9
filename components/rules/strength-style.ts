import { clsx } from "clsx";
import type { StrengthName } from "@/lib/rules/sentence";

const TONES: Record<StrengthName, string> = {
  must: "bg-ink/85 text-surface",
  important: "bg-warn-soft text-warn",
  nice: "bg-sunken text-muted",
};

export const strengthStyle = (strength: StrengthName): string =>
  clsx("rounded-full px-2.5 py-0.5 text-xs font-medium whitespace-nowrap", TONES[strength]);
