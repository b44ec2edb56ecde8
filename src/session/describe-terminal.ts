import terminfoSource from '../../terminfo/ergoterm.ti';
import { keyCode } from '../emulator/key-code';
import { idOf } from '../emulator/models';
import type { Terminal } from '../emulator/terminal';
import type { TerminalDescription } from '../link/link';

/** A terminfo entry's name and the source that defines it. */
export interface Terminfo {
  name: string;
  source: string;
}

/** Our own entry for the terminal as it is set up now. */
export function builtInTerminfo(t: Terminal): Terminfo {
  return { name: idOf(t).replace(':', '-') + (t.settings.enhanced ? '' : '-std'), source: terminfoSource };
}

export function arrowCodes(t: Terminal): TerminalDescription['arrows'] {
  return { up: keyCode(t, 'Up'), down: keyCode(t, 'Down'), right: keyCode(t, 'Right') };
}

export function describeTerminal(
  t: Terminal,
  erase: 'BS' | 'DEL',
  terminfo = builtInTerminfo(t),
): TerminalDescription {
  const { baudRate, dataBits, parity, stopBits } = t.model.lineFormat(t.settings);
  return {
    rows: t.screen.rows,
    columns: t.screen.columns,
    term: terminfo.name,
    terminfoSource: terminfo.source,
    remoteTerm: t.emulation.stockTerm,
    erase,
    line: { baudRate, dataBits, parity, stopBits },
  };
}
