import * as z from 'zod/mini';
import { MAX_TABLE_SIZE } from '../table-source';

const text = z.string().check(z.maxLength(MAX_TABLE_SIZE));

/** One change to a table. Leaving out a value removes the entry, which restores the base's. */
export const tableEdit = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('code'),
    /** As `formatCode` writes it. */
    code: text,
    number: z.optional(z.int()),
    /** A code whose entry this one takes over, with its place and comments. */
    insteadOf: z.optional(text),
  }),
  z.object({
    kind: z.literal('key'),
    key: text,
    value: z.optional(z.object({ text, local: z.optional(z.boolean()) })),
  }),
  z.object({
    kind: z.literal('switch'),
    name: text,
    value: z.optional(z.union([z.boolean(), z.number(), text])),
  }),
  z.object({
    kind: z.literal('field'),
    name: z.enum(['base', 'name', 'description', 'notCovered', 'term', 'extended']),
    value: z.optional(z.union([z.boolean(), text, z.array(text)])),
  }),
]);

export type TableEdit = z.infer<typeof tableEdit>;
