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
