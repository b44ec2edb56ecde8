import { ESC } from '../../basics';
import { type Operation, operation, withMnemonic } from '../decoder/operation';

/** A request whose answer is always the same. */
export const fixedReport = (name: string, summary: string, reply: string): Operation =>
  operation(name, summary, (t) => t.send(reply, 'report'));

export const identifyAsVt52 = withMnemonic(
  'DECID',
  fixedReport('Identify Terminal', 'Replies ESC / K, as a VT52 does.', `${ESC}/K`),
);
