import { InputError } from "../plan/input-error";
import { UNLISTED_RULES, type Unlisted } from "../plan/plan";
import { PLAN_KINDS, quote, type PlanKind } from "../plan/words";
import type { Table } from "./table";

export interface Settings {
  unlisted?: Unlisted;
  kind?: PlanKind;
}

function oneOf<Choice extends string>(setting: string, choices: readonly Choice[], value: string): Choice {
  const choice = choices.find((candidate) => candidate === value.toLowerCase());
  if (choice) return choice;
  throw new InputError(`${setting} cannot be ${quote(value)}. Write ${choices.join(" or ")}.`);
}

export function readSettings(tables: Table[]): Settings {
  const settings: Settings = {};
  for (const table of tables) {
    table.forEachRow((cellOf) => {
      const setting = (cellOf("setting") ?? "").toLowerCase();
      const value = cellOf("value") ?? "";
      if (setting === "unlisted") settings.unlisted = oneOf(setting, UNLISTED_RULES, value);
      else if (setting === "kind") settings.kind = oneOf(setting, PLAN_KINDS, value);
      else
        throw new InputError(
          `there is no setting called ${quote(setting)}. Write unlisted or kind, or remove the row.`,
        );
    });
  }
  return settings;
}
