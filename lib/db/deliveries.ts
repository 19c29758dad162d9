/** What became of a message. */
import type { MessageKind, MessageStatus } from "./queue";

export interface Delivery {
  id: number;
  kind: MessageKind;
  recipient: string;
  status: MessageStatus;
  attempts: number;
  problem: string | null;
  updatedAt: Date;
}

export const DELIVERY = {
  id: true,
  kind: true,
  recipient: true,
  status: true,
  attempts: true,
  problem: true,
  updatedAt: true,
} as const;
