/**
 * A key is a label, which can be corrected and can change hands. Results, links, calendars and the lottery follow the
 * identity, which is the key that an item first had.
 */
import type { Identified } from "./plan";

/** No key holds a control character, so nobody can type an identity that has one. */
const SUCCESSOR_MARK = "\x1f";

export const identityOf = ({ key, identity }: Identified): string => identity ?? key;

/** An identity that equals the key is left out, so a plan that was never renamed holds none. */
export function withIdentity<Item extends Identified>(item: Item, identity: string): Item {
  const { identity: _, ...rest } = item;
  return (identity === item.key ? rest : { ...rest, identity }) as Item;
}

export const withKey = <Item extends Identified>(item: Item, key: string): Item =>
  withIdentity({ ...item, key }, identityOf(item));

export const byIdentity = <Item extends Identified>(items: readonly Item[]): Map<string, Item> =>
  new Map(items.map((item) => [identityOf(item), item]));

/** The identity of someone else who has had this key, or takes it next. */
export const namesakeOf = (key: string, number: number): string => `${key}${SUCCESSOR_MARK}${number}`;

/** The key that an identity came of. */
export const firstKeyOf = (identity: string): string => identity.split(SUCCESSOR_MARK)[0];

/** What `namesakeOf` starts with, for a search. */
export const namesakePrefixOf = (key: string): string => key + SUCCESSOR_MARK;

export function unusedIdentity(key: string, taken: ReadonlySet<string>): string {
  let identity = key;
  for (let number = 2; taken.has(identity); number++) identity = namesakeOf(key, number);
  return identity;
}

/** A key for an item that has left the plan, whose own may have gone to another. */
export function spareKey(key: string, isTaken: (key: string) => boolean): string {
  let spare = key;
  for (let number = 1; isTaken(spare); number++) spare = `${key} (earlier${number > 1 ? ` ${number}` : ""})`;
  return spare;
}
