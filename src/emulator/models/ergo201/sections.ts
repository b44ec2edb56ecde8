import { lazy } from '../../../basics';
import type { Sections } from '../../core/model';
import { FUNCTIONS } from './functions';

/** The manual describes the functions in the order of their numbers. Each section ends with this one. */
const LAST_FUNCTIONS = { '§4.2': 65, '§4.3': 73, '§4.4': 76, '§4.5': 137, '§4.6': 153 };

/** Section 4.5 calls these two reserved, and the addendum gives them codes. */
const ONLY_IN_ADDENDUM = [105, 111];

function placeOf(number: number): string {
  if (ONLY_IN_ADDENDUM.includes(number)) return 'Addendum';
  const [section = ''] = Object.entries(LAST_FUNCTIONS).find(([, last]) => number <= last) ?? [];
  return `${section} (${number})`;
}

export const SECTIONS = lazy((): Sections => ({
  ...Object.fromEntries([...FUNCTIONS].map(([number, { name }]) => [name, placeOf(number)])),
  'Exit Printer Mode': '§4.2 (39, 40)',
  'Show Code': '§2.19.2',
  XON: '§3.4.1',
  XOFF: '§3.4.1',
}));
