import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { InputError } from "@/lib/base/errors";
import { distinctBy } from "@/lib/base/lists";
import { spellsOf } from "@/lib/model/plan/absence";
import { bySpellStart, spellText, spellFact, type Spell } from "@/lib/model/plan/spells";
import type { Absence } from "@/lib/model/plan/time-forms";
import type { Reply } from "@/lib/web/reply";
import { capitalise } from "@/lib/wording/words";
import { AbsenceForm } from "../rota/absence-form";
import { Button } from "../ui/button";
import { DialogButton } from "../ui/dialog-button";
import { useWording } from "../ui/use-wording";

export function OwnTimeOff({ spells, onChange }: { spells: Spell[]; onChange: (spells: Spell[]) => void }): ReactNode {
  const { say, word } = useWording();
  const add = async (absence: Absence): Promise<Reply<void>> => {
    try {
      const added = spellsOf(absence);
      if (added.length === 0) return { ok: false, error: say("form.noWeekday") };
      return { ok: true, data: onChange(distinctBy([...spells, ...added], spellText).sort(bySpellStart)) };
    } catch (error) {
      return {
        ok: false,
        error: error instanceof InputError ? word(error.fact) : say("own.badDate"),
      };
    }
  };
  return (
    <div className="space-y-3">
      {spells.length === 0 ? (
        <p className="text-muted">{say("own.noTimeOff")}</p>
      ) : (
        <ul aria-label={say("own.timeOff")} className="card divide-y">
          {spells.map((spell) => (
            <li key={spellText(spell)} className="flex items-center py-1.5 pr-1 pl-4">
              <span className="min-w-0 grow">{capitalise(word(spellFact(spell)))}</span>
              <Button
                variant="quiet"
                aria-label={say("own.removeOff", { spell: spellFact(spell) })}
                onClick={() => onChange(spells.filter((other) => other !== spell))}
                className="min-h-11 min-w-11"
              >
                <X />
              </Button>
            </li>
          ))}
        </ul>
      )}
      <DialogButton
        title={say("own.whenOff")}
        className="min-h-11 w-full"
        render={(close) => <AbsenceForm add={add} done={close} />}
      >
        <Plus /> {say("absence.add")}
      </DialogButton>
    </div>
  );
}
