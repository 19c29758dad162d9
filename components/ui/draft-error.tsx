import type { ReactNode } from "react";
import { Button } from "./button";
import type { Drafts } from "./use-drafts";

/** Why a draft is not saved. If another editor came first, it shows what was typed and asks which should stand. */
export function DraftError({ id, drafts }: { id: string; drafts: Drafts }): ReactNode {
  const { error, displaced, tell, insist, discard } = drafts;
  const isDisplaced = Object.keys(displaced).length > 0;
  return (
    <>
      <p id={id} role="alert" className="text-danger">
        Not saved. {error} {isDisplaced && `You had typed ${tell(displaced)}.`}
      </p>
      {isDisplaced && (
        <div className="mt-2 flex flex-wrap gap-2 text-ink">
          <Button onClick={insist}>Use mine</Button>
          <Button onClick={discard}>Keep theirs</Button>
        </div>
      )}
    </>
  );
}
