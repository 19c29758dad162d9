import { CircleAlert, HeartCrack, TriangleAlert, type LucideIcon } from "lucide-react";
import type { Gravity } from "@/lib/model/result/week-marks";

/** Each has a shape and a name, as well as a colour. */
export const GRAVITY: Record<Gravity, { Icon: LucideIcon; name: string }> = {
  need: { Icon: CircleAlert, name: "Need unmet" },
  soft: { Icon: TriangleAlert, name: "Soft rule broken" },
  wish: { Icon: HeartCrack, name: "Wish not granted" },
};
