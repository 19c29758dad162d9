import { clsx } from "clsx";
import { useState, type ReactNode } from "react";
import { clocksFact } from "@/lib/base/calendar";
import type { WishShift } from "@/lib/features/own-rota/own-wishes";
import { shiftFact } from "@/lib/model/plan/shift-words";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { useWording } from "../../ui/use-wording";
import { ShiftTitle } from "./shift-title";

interface Props {
  shift: WishShift;
  /** Gives the reason, if it was not saved. */
  onMark: (wish: WishShift["wish"]) => Promise<string | undefined>;
}

const PRESSED = { want: "primary", avoid: "danger" } as const;

/** A shift with its two marks. Pressing the one that is set takes it off. */
export function WishRow({ shift, onMark }: Props): ReactNode {
  const { say, word } = useWording();
  const [saving, setSaving] = useState<keyof typeof PRESSED>();
  const [error, setError] = useState<string>();
  const press = async (wish: keyof typeof PRESSED): Promise<void> => {
    if (saving) return;
    setSaving(wish);
    setError(await onMark(shift.wish === wish ? null : wish));
    setSaving(undefined);
  };
  return (
    <li
      data-tone={shift.tone}
      className={clsx("space-y-2 rounded-lg border px-3 py-2 text-sm", shift.tone === undefined && "bg-surface")}
    >
      <div role="group" aria-label={word(shiftFact(shift))} className="flex items-center gap-2">
        <div className="min-w-0 grow">
          <p className="font-semibold">
            <ShiftTitle shift={shift} />
          </p>
          <p className="tabular-nums">{word(clocksFact(shift))}</p>
          {shift.isFixed && <p>{say("phone.wish.fixed")}</p>}
        </div>
        {(["want", "avoid"] as const).map((wish) => (
          <Button
            key={wish}
            variant={shift.wish === wish ? PRESSED[wish] : "secondary"}
            aria-pressed={shift.wish === wish}
            disabled={shift.isFixed}
            pending={saving === wish}
            onClick={() => void press(wish)}
          >
            {say(wish === "want" ? "phone.wish.want" : "phone.wish.avoid")}
          </Button>
        ))}
      </div>
      {error && <Notice tone="error">{error}</Notice>}
    </li>
  );
}
