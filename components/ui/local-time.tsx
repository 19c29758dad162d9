"use client";

import type { ReactNode } from "react";
import { useHydrated } from "./use-hydrated";

/** A time in the reader's own zone, as their browser writes it. The server cannot know those, so it only reserves the room. */
export function LocalTime({ time }: { time: Date }): ReactNode {
  const isHydrated = useHydrated();
  const text = time.toLocaleString(isHydrated ? undefined : "en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
    timeZone: isHydrated ? undefined : "UTC",
  });
  return (
    <time
      dateTime={time.toISOString()}
      suppressHydrationWarning
      className={isHydrated ? "whitespace-nowrap" : "invisible whitespace-nowrap"}
    >
      {text}
    </time>
  );
}
