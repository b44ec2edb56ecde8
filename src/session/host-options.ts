import type { Model, SwitchValues } from '../emulator';
import type { KeyMap, KeyMapName } from './keys/key-maps';
import type { TextPacing } from './keys/text-sender';

export const BACKSPACE_CHOICES = ['auto', 'BS', 'DEL'] as const;
export const RECEIVED_LINE_ENDS = ['as-is', 'LF', 'CR'] as const;
export type ReceivedLineEnd = (typeof RECEIVED_LINE_ENDS)[number];

/** What a slow or particular host needs of a session. */
export interface SessionHostOptions extends TextPacing {
  backspace: (typeof BACKSPACE_CHOICES)[number];
  throttle?: boolean;
  filterModern?: boolean;
  upperCase?: boolean;
  keyMap?: KeyMapName;
  keys?: KeyMap;
}

export const usualBackspace = (model: Model): 'BS' | 'DEL' => (model.isModern ? 'DEL' : 'BS');

/** The switches that make a terminal follow a host whose lines end so. */
export const switchesForLineEnd = (lineEnd: ReceivedLineEnd): SwitchValues => ({
  autoReturn: lineEnd === 'LF',
  autoLineFeed: lineEnd === 'CR',
});
