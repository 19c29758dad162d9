/** Values that a plan accepts but that are probably mistakes. The editing table and the importer both warn of them. */
import { isAddress } from "../../base/email-address";
import { fact, quoted, reference, type Fact } from "../../wording/fact";
import type { PlanKind } from "../../wording/words";
import { isTimed, labelOf, type Job, type Labelled, type Worker } from "./plan";

export interface ItemWarning {
  /** The clean column that holds the doubtful value. */
  column: string;
  fact: Fact;
}

function addressWarnings(column: string, address: string | null): ItemWarning[] {
  if (address === null || isAddress(address)) return [];
  return [{ column, fact: fact("warning.notAddress", { address: quoted(address) }) }];
}

export const emailWarnings = ({ email }: Pick<Worker, "email">): ItemWarning[] => addressWarnings("email", email);

/** With no address, mail goes to the key. `ada@` is meant as one, and `@ada` or `Ada @ Till` is not. */
export const keyAddressWarnings = ({ key, email }: Pick<Worker, "key" | "email">): ItemWarning[] =>
  addressWarnings("worker", email === null && /^[^\s@]+@\S*$/.test(key) ? key : null);

/** A job with no places has been withdrawn on purpose. */
export function jobWarnings({ key, capacity, minimum }: Pick<Job, "key" | "capacity" | "minimum">): ItemWarning[] {
  if (capacity === 0 || minimum === null || minimum <= capacity) return [];
  return [
    {
      column: "minimum",
      fact: fact("warning.neverRuns", { job: quoted(reference("job", { key })), capacity, minimum }),
    },
  ];
}

/** Equal for keys that differ only in letter case, spacing, a closing full stop, or the zeros that a spreadsheet drops. */
export const looseKey = (key: string): string =>
  /^[a-z\d]*$/.test(key)
    ? key.replace(/^0+(?=\d+$)/, "")
    : key
        .normalize("NFKC")
        .toLowerCase()
        .replace(/\s+/g, " ")
        .replace(/(?<=\p{L})[.,;:]$/u, "");

type Listed = Labelled & { start?: string | null };

/** People and shifts may share a name, so a name is compared only with the key of an item that has no name. */
function looksLike(item: Listed, other: Listed): boolean {
  if (item.key === other.key) return false;
  if (looseKey(item.key) === looseKey(other.key)) return true;
  const isOneUnnamed = (item.name === null) !== (other.name === null);
  return isOneUnnamed && !isTimed(item) && !isTimed(other) && looseKey(labelOf(item)) === looseKey(labelOf(other));
}

/** Names the first of `others` that may be the same worker or job, such as `Tide` for `tide`. */
export function lookalikeWarnings(
  item: Listed,
  others: Listed[],
  side: "worker" | "job",
  kind: PlanKind,
): ItemWarning[] {
  const other = others.find((each) => looksLike(item, each));
  if (!other) return [];
  const keyAndName = ({ key, name }: Listed): Fact =>
    fact("warning.keyAndName", {
      key: quoted(reference(side, { key })),
      name: name === null ? null : quoted(reference(side, { key, name })),
    });
  return [
    { column: side, fact: fact("warning.lookalike", { kind, side, item: keyAndName(item), other: keyAndName(other) }) },
  ];
}
