import { z } from "zod";

export const seenSchema = z.object({ stamp: z.string().max(100) });

export const weekSchema = z.object({ week: z.coerce.number().int().optional() });

/** No wish takes one back. */
export const ownWishSchema = z.object({ jobId: z.int32(), wish: z.enum(["want", "avoid"]).nullable() });

export type OwnWish = z.output<typeof ownWishSchema>;
