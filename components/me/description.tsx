import { clsx } from "clsx";
import { useState, type ReactNode } from "react";
import { useWording } from "../ui/use-wording";

const SHORT = 140;

/** A long one starts folded, so that a list of many stays easy to scan. */
export function Description({ text }: { text?: string | null }): ReactNode {
  const { say } = useWording();
  const [isOpen, setOpen] = useState(false);
  if (!text) return null;
  const isLong = text.length > SHORT || text.split("\n").length > 3;
  return (
    <div className="mt-0.5 text-sm">
      <p dir="auto" className={clsx("whitespace-pre-line text-muted", isLong && !isOpen && "line-clamp-2")}>
        {text}
      </p>
      {isLong && (
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} className="link relative py-1">
          {say(isOpen ? "phone.showLess" : "phone.readMore")}
        </button>
      )}
    </div>
  );
}
