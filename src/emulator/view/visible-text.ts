import { Attribute } from '../screen/cell';
import type { FrameRow } from './frame';

/** What can be read in a row. Blanked cells, which often hold passwords, are spaces. */
export function visibleText({ text, attributes }: FrameRow): string {
  return Array.from(text, (char, column) => ((attributes[column] ?? 0) & Attribute.blank ? ' ' : char))
    .join('')
    .trimEnd();
}
