import * as z from 'zod/mini';
import { MAX_COORDINATE, MAX_SIZE } from '../emulator';

const MAX_TEXT_LENGTH = 32 * 1024 * 1024;

/** What is copied or pasted. */
export const text = z.string().check(z.maxLength(MAX_TEXT_LENGTH));

export const between = (min: number, max: number) => z.int().check(z.minimum(min), z.maximum(max));

const coordinate = between(0, MAX_COORDINATE);

/** A cell of a frame and, on a plot, the exact point. */
export const POSITION = {
  row: between(0, MAX_SIZE.rows),
  column: between(0, MAX_SIZE.columns - 1),
  point: z.optional(z.object({ x: coordinate, y: coordinate })),
};

export const message = <Type extends string, Shape extends z.core.$ZodShape>(type: Type, shape: Shape) =>
  z.object({ type: z.literal(type), ...shape });
