import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { useWording } from "../ui/use-wording";

/** A button in a row of an ordered list. */
export const CONTROL =
  "flex size-11 shrink-0 items-center justify-center rounded-lg text-muted hover:bg-sunken aria-disabled:opacity-30 aria-pressed:bg-accent-soft aria-pressed:text-accent [&_svg]:size-5";

interface Props {
  name: string;
  at: number;
  length: number;
  onMove: (from: number, to: number) => void;
}

/** Buttons move a row, since they work alike by touch, by keyboard and with a screen reader. */
export function MoveButtons({ name, at, length, onMove }: Props): ReactNode {
  const { say } = useWording();
  const button = (label: string, to: number, icon: ReactNode): ReactNode => {
    const isPossible = to >= 0 && to < length;
    return (
      <button
        type="button"
        aria-label={label}
        aria-disabled={!isPossible}
        onClick={() => isPossible && onMove(at, to)}
        className={CONTROL}
      >
        {icon}
      </button>
    );
  };
  return (
    <>
      {button(say("own.moveUp", { name }), at - 1, <ArrowUp />)}
      {button(say("own.moveDown", { name }), at + 1, <ArrowDown />)}
    </>
  );
}
