"use client";

import { useEffect, type ReactNode } from "react";
import { MARKED } from "../result/spot";

/** Brings the mark that the address points at into view, gives it the focus and opens its note. */
export function RevealMark({ spot }: { spot: string }): ReactNode {
  useEffect(() => {
    // The router moves the page to the address's fragment first.
    const frame = requestAnimationFrame(() => {
      const mark = document.getElementById(MARKED);
      if (!mark) return document.getElementById("board")?.scrollIntoView();
      mark.scrollIntoView({ block: "center", inline: "center" });
      mark.focus({ preventScroll: true });
      if (!mark.nextElementSibling?.checkVisibility()) mark.click();
    });
    return () => cancelAnimationFrame(frame);
  }, [spot]);
  return null;
}
