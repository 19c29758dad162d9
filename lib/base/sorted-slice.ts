/** The items that a sort would put at `from` up to `to`, in linear time for a short slice. No two may compare equal. */
export function sortedSlice<Item>(
  items: Item[],
  from: number,
  to: number,
  compare: (a: Item, b: Item) => number,
): Item[] {
  if (to <= 0 || from >= items.length) return [];
  if (from <= 0 && to >= items.length) return items.toSorted(compare);
  const pivot = items[Math.floor(Math.random() * items.length)];
  const before: Item[] = [];
  const after: Item[] = [];
  for (const item of items) if (item !== pivot) (compare(item, pivot) < 0 ? before : after).push(item);
  const at = before.length;
  return [
    ...sortedSlice(before, from, to, compare),
    ...(from <= at && at < to ? [pivot] : []),
    ...sortedSlice(after, from - at - 1, to - at - 1, compare),
  ];
}
