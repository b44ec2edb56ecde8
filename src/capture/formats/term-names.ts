import { idOf, TERMINAL_TYPES } from '../../emulator/models';

/** The terminal that a recorded TERM means: the name of one of our terminfo entries, or of a stock one. */
export function terminalForTerm(term: string | undefined): string | undefined {
  const type =
    TERMINAL_TYPES.find((candidate) => idOf(candidate).replace(':', '-') === term) ??
    TERMINAL_TYPES.find(({ emulation }) => emulation.stockTerm === term?.replace('vt100', 'vt102'));
  return type && idOf(type);
}
