import { InputError } from "../../base/errors";
import { readSetting, SETTINGS, settingsOf, type SomePlanSettings } from "../../model/plan/settings";
import { readCell } from "../../model/plan/table-schema";
import { choice } from "../../model/plan/value-types";
import { fact, joined, quoted } from "../../wording/fact";
import { PLAN_KINDS, type PlanKind } from "../../wording/words";
import type { Table } from "../assemble/table";
import { OUTDATED_ROWS, SETTING_ROWS } from "../common/table-columns";

const KIND = choice(PLAN_KINDS, { default: "general" });
const OUTDATED = choice(["refuse", "warn"], { default: "refuse" });

export function readSettings(tables: Table[]): SomePlanSettings & { kind?: PlanKind; allowsOutdated: boolean } {
  const values: Record<string, unknown> = {};
  let kind: PlanKind | undefined;
  let allowsOutdated = false;
  for (const table of tables) {
    const nameOf = table.reader("setting");
    const valueOf = table.reader("value");
    table.forEachRow((cells) => {
      const name = (nameOf?.(cells) ?? "").toLowerCase();
      const value = valueOf?.(cells) ?? "";
      table.show(() => [name, value]);
      const setting = SETTINGS.find((each) => each.name === name);
      if (setting) values[setting.property] = readSetting(setting, value);
      else if (name === "kind") kind = readCell(name, KIND.read, value);
      else if (name === OUTDATED_ROWS) allowsOutdated = readCell(name, OUTDATED.read, value) === "warn";
      else throw new InputError(fact("setting.unknown", { name: quoted(name), names: joined("or", SETTING_ROWS) }));
    });
  }
  return { ...settingsOf(values), kind, allowsOutdated };
}
