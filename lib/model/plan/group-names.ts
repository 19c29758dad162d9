/** "Dr Roy", "dr roy" and "Dr. Roy" are one supervisor. */
export const foldGroupName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\.(?!\d)|\s/g, " ")
    .replace(/ +/g, " ")
    .trim();

/** Finds a group by its key, else by the only key that is spelt like it. */
export function groupFinder<Item extends { key: string }>(groups: readonly Item[]): (name: string) => Item | undefined {
  const exact = new Map(groups.map((group) => [group.key, group]));
  const alike = new Map<string, Item | undefined>();
  for (const group of groups) {
    const name = foldGroupName(group.key);
    alike.set(name, alike.has(name) ? undefined : group);
  }
  return (name) => exact.get(name) ?? alike.get(foldGroupName(name));
}
