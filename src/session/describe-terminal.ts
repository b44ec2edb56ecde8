import terminfoSource from '../../terminfo/ergoterm.ti';
import { keyCode } from '../emulator/key-code';
import { idOf } from '../emulator/models';
import type { Terminal } from '../emulator/terminal';
import type { TerminalDescription } from '../link/link';
import type { CustomTable } from '../tables/table';
import { toTerminfo } from '../tables/terminfo/to-terminfo';

/** The part of a description that takes some work, and that a link reads only when it opens. */
export type Identity = Pick<TerminalDescription, 'term' | 'terminfoSource' | 'arrows'>;

export function identify(t: Terminal, table: CustomTable | undefined): Identity {
  const arrows = { up: keyCode(t, 'Up'), down: keyCode(t, 'Down'), right: keyCode(t, 'Right') };
  if (!table && Object.keys(t.customCodes).length === 0)
    return { term: idOf(t).replace(':', '-') + (t.settings.enhanced ? '' : '-std'), terminfoSource, arrows };
  // A saved set-up brings its codes without the table that they came from.
  const { name, source } = toTerminfo(
    table ?? { base: idOf(t), codes: t.customCodes, keys: t.programmedKeys, switches: {} },
  );
  return { term: name, terminfoSource: `${terminfoSource}\n${source}`, arrows };
}

/** The rest, which a link follows as it changes. */
export function describeState(
  t: Terminal,
  table: CustomTable | undefined,
  erase: 'BS' | 'DEL',
): Omit<TerminalDescription, keyof Identity> {
  const { baudRate, dataBits, parity, stopBits } = t.model.lineFormat(t.settings);
  return {
    rows: t.screen.rows,
    columns: t.screen.columns,
    remoteTerm: table?.term ?? t.emulation.stockTerm,
    erase,
    line: { baudRate, dataBits, parity, stopBits },
  };
}
