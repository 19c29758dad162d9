import { InputError } from "../../base/errors";
import { GOALS, readSeed, readTimeLimit, type Aims } from "../../model/plan/aims";
import { UNLISTED_RULES, type ShiftRules, type Unlisted } from "../../model/plan/plan";
import { readPerDay, readRest, readZone } from "../../model/plan/shift-settings";
import { PLAN_KINDS, quote, type PlanKind } from "../../wording/words";
import type { Table } from "../assemble/table";

export interface Settings {
  unlisted?: Unlisted;
  kind?: PlanKind;
  aims: Partial<Aims>;
  shiftRules: Partial<ShiftRules>;
}

function oneOf<Choice extends string>(setting: string, choices: readonly Choice[], value: string): Choice {
  const choice = choices.find((candidate) => candidate === value.toLowerCase());
  if (choice) return choice;
  throw new InputError(`${setting} cannot be ${quote(value)}. Write ${choices.join(" or ")}.`);
}

export function readSettings(tables: Table[]): Settings {
  const settings: Settings = { aims: {}, shiftRules: {} };
  for (const table of tables) {
    const settingOf = table.reader("setting");
    const valueOf = table.reader("value");
    table.forEachRow((cells) => {
      const setting = (settingOf?.(cells) ?? "").toLowerCase();
      const value = valueOf?.(cells) ?? "";
      table.show(() => [setting, value]);
      if (setting === "unlisted") settings.unlisted = oneOf(setting, UNLISTED_RULES, value);
      else if (setting === "kind") settings.kind = oneOf(setting, PLAN_KINDS, value);
      else if (setting === "goal") settings.aims.goal = oneOf(setting, GOALS, value);
      else if (setting === "balance") settings.aims.balance = oneOf(setting, ["yes", "no"], value) === "yes";
      else if (setting === "seed") settings.aims.seed = readSeed(value);
      else if (setting === "time_limit") settings.aims.timeLimit = readTimeLimit(value);
      else if (setting === "zone") settings.shiftRules.zone = readZone(value);
      else if (setting === "rest") settings.shiftRules.rest = readRest(value);
      else if (setting === "per_day") settings.shiftRules.perDay = readPerDay(value);
      else
        throw new InputError(
          `there is no setting called ${quote(setting)}. Write unlisted, kind, goal, balance, seed, time_limit, zone, rest or per_day, or remove the row.`,
        );
    });
  }
  return settings;
}
