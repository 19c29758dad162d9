"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "../ui/button";
import type { Drawing } from "./drawing";
import type { Frame } from "./frames";
import { GraphPicture } from "./graph-picture";

const ARROWS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

export function Stepper({ drawing, frames }: { drawing: Drawing; frames: Frame[] }): ReactNode {
  const [at, setAt] = useState(0);
  const last = frames.length - 1;
  useEffect(() => {
    const onKey = ({ key, target, altKey, metaKey, defaultPrevented }: KeyboardEvent): void => {
      const step = ARROWS[key];
      // The slider, text fields, menus and the browser's own shortcuts have their uses for the arrows.
      if (!step || altKey || metaKey || defaultPrevented || target instanceof HTMLInputElement) return;
      setAt((now) => Math.min(Math.max(now + step, 0), last));
    };
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, [last]);

  return (
    <div className="space-y-3">
      <div className="card sticky top-0 z-10 p-3 shadow-sm sm:p-4">
        <div className="flex items-center gap-3">
          <Button aria-label="Previous step" onClick={() => setAt(Math.max(at - 1, 0))}>
            <ChevronLeft />
          </Button>
          <input
            type="range"
            aria-label="Step"
            aria-valuetext={frames[at].title}
            max={last}
            value={at}
            onChange={(event) => setAt(event.target.valueAsNumber)}
            className="h-6 min-w-0 grow accent-accent"
          />
          <span className="whitespace-nowrap text-muted tabular-nums">
            {at + 1} of {frames.length}
          </span>
          <Button aria-label="Next step" variant="primary" onClick={() => setAt(Math.min(at + 1, last))}>
            <ChevronRight />
          </Button>
        </div>
        {/* All captions share one cell, so the picture below never jumps. */}
        <div role="status" className="mt-3 grid">
          {frames.map(({ title, text }, index) => (
            <p key={title} className={`col-start-1 row-start-1 max-sm:text-xs ${index === at ? "" : "invisible"}`}>
              <strong className="font-semibold">{title}.</strong> {text}
            </p>
          ))}
        </div>
      </div>
      <GraphPicture drawing={drawing} frame={frames[at]} />
    </div>
  );
}
