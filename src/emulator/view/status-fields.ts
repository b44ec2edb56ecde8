import type { Core } from '../core/core';
import type { Cell } from '../screen/cell';

/** What a field of the 25th line is called, and how to read it. */
export interface FieldHelp {
  readonly label: string;
  readonly help: string;
}

/** A piece of a 25th line that the terminal composes: a field, or without `about` the blanks between two. */
export interface StatusPart {
  readonly cells: Cell[];
  readonly about?: FieldHelp;
}

export interface StatusField extends FieldHelp {
  /** Counted from 0. */
  readonly column: number;
  readonly length: number;
}

export const HOST_LINE: FieldHelp = { label: 'Row 25', help: 'The host writes here, as on any other row.' };

/** The fields that the 25th line has now, from left to right. */
export function statusFields(t: Core): StatusField[] {
  const { statusLine } = t.model;
  if (statusLine === 'addressable') return [{ ...HOST_LINE, column: 0, length: t.screen.columns }];
  let end = 0;
  return (statusLine?.(t) ?? []).flatMap(({ cells: { length }, about }) => {
    end += length;
    return about ? [{ ...about, column: end - length, length }] : [];
  });
}
