export interface PageRequest {
  search: string;
  /** From 1. One past the end means the last. */
  page: number;
}

export interface PagePosition {
  page: number;
  size: number;
  total: number;
}

export interface Page<Item> extends PagePosition {
  items: Item[];
}

export const PAGE_SIZE = 50;

export function positionOf(page: number, total: number, size: number): PagePosition {
  return { page: Math.max(1, Math.min(page, Math.ceil(total / size))), size, total };
}

export const offsetOf = ({ page, size }: PagePosition): number => (page - 1) * size;

export function pageOf<Item>(items: readonly Item[], page: number, size: number = PAGE_SIZE): Page<Item> {
  const position = positionOf(page, items.length, size);
  return { ...position, items: items.slice(offsetOf(position), offsetOf(position) + size) };
}

/** What the rows of a page may hold between them, which keeps it below 500 KB. */
const NAMES_A_PAGE = 200;

/** The most rows a page for which no page has too many names, where each row has `names` of its own. */
export function sizeForNames(names: readonly number[], most: number = PAGE_SIZE): number {
  let total = 0;
  const fullest = Uint32Array.from(names).sort().slice(-most).reverse();
  const over = fullest.findIndex((count) => (total += count) > NAMES_A_PAGE);
  return over < 0 ? most : Math.max(1, over);
}
