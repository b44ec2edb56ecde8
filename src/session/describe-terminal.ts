import terminfoSource from '../../terminfo/ergoterm.ti';
import { idOf, type Terminal } from '../emulator';
import type { TerminalDescription } from '../link';
import { type CustomTable, toTerminfo } from '../tables';

/** The part of a description that takes some work, and that a link reads only when it opens. */
export type Identity = Pick<TerminalDescription, 'term' | 'terminfoSource' | 'arrows'>;

export function identify(t: Terminal, table: CustomTable | undefined): Identity {
  if (t.model.isModern) return { term: t.emulation.stockTerm, terminfoSource: '' };
  const arrows = {
    up: t.setup.keyCode('Up'),
    down: t.setup.keyCode('Down'),
    right: t.setup.keyCode('Right'),
  };
  if (!table && Object.keys(t.setup.customCodes).length === 0)
    return { term: idOf(t).replace(':', '-') + t.port.terminfoSuffix, terminfoSource, arrows };
  // A saved set-up brings its codes without the table that they came from.
  const { name, source } = toTerminfo(
    table ?? { base: idOf(t), codes: t.setup.customCodes, keys: t.setup.current.keys, switches: {} },
  );
  return { term: name, terminfoSource: `${terminfoSource}\n${source}`, arrows };
}

/** The rest, which a link follows as it changes. */
export function describeState(
  t: Terminal,
  table: CustomTable | undefined,
  erase: 'BS' | 'DEL',
): Omit<TerminalDescription, keyof Identity> {
  const { baudRate, dataBits, parity, stopBits } = t.port.lineFormat;
  return {
    rows: t.status.size.rows,
    columns: t.status.size.columns,
    remoteTerm: table?.term ?? t.emulation.stockTerm,
    erase,
    isModern: t.model.isModern,
    line: { baudRate, dataBits, parity, stopBits },
  };
}
