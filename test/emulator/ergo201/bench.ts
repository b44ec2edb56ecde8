import { terminal } from '../../support/terminal';
import { drawForm, ESC } from '../shared/fixtures';

export const ACT = 'ergo201:act5a';
export const ADM = 'ergo201:adm3a';
export const VT52 = 'ergo201:vt52';
export const TVI = 'ergo201:tvi925';
export const ALL = [ACT, ADM, VT52, TVI];

/** A terminal on which ^A, ^B and so on run these functions. */
export function withFunctions(id, functions, switches = {}) {
  const codes = Object.fromEntries(functions.map((number, i) => [`^${'ABCD'[i]}`, number]));
  return terminal(id, switches, { codes });
}

export const tviForm = (t = terminal(TVI)) => drawForm(t, `${ESC})`, `${ESC}(`);
export const protectedTviForm = (t?) => tviForm(t).receive(`${ESC}&`);
