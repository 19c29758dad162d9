"use client";

import { useEffect, useState, type ReactNode } from "react";

interface Props {
  /** The share of the files that has been sent. */
  sent: number;
  /** What the server does with them, such as "Reading". */
  work: string;
}

/** Shows nothing for the first second, so that a small file does not flash a bar. */
export function Progress({ sent, work }: Props): ReactNode {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  if (seconds === 0) return null;
  const text = sent < 1 ? `Sending, ${Math.round(100 * sent)}%` : `${work}, ${seconds} s so far`;
  return (
    <div className="card fixed inset-x-4 bottom-4 z-30 mx-auto max-w-sm p-4 shadow-lg">
      <p className="font-medium tabular-nums">{text}</p>
      <progress aria-label={work} value={sent < 1 ? sent : undefined} className="mt-2 block h-2 w-full accent-accent" />
    </div>
  );
}
