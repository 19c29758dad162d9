"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** Redraws the page now and then while it is in view, and no dialog is open over it. */
export function Live({ seconds }: { seconds: number }): null {
  const router = useRouter();
  useEffect(() => {
    const isWatched = (): boolean => !document.hidden && navigator.onLine && !document.querySelector("[role=dialog]");
    const timer = setInterval(() => isWatched() && router.refresh(), seconds * 1000);
    return () => clearInterval(timer);
  }, [router, seconds]);
  return null;
}
