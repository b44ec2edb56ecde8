import { createTerminal, type Unit } from '../../emulator';
import { isFault } from '../is-fault';
import { EMULATIONS } from './candidates';

/** What a sequence means to one terminal. */
export interface Reading {
  terminal: string;
  unit: Unit;
}

/** No more of a sequence than this is read. */
const MAX_LENGTH = 128;

/**
 * The terminals on which the sequence at the start of `bytes` is valid, those that read the most of it first.
 * Give the bytes that follow it too, as another terminal may take them for its arguments. A reading of
 * fewer than `minLength` bytes does not count. A call takes about a millisecond.
 */
export function readingsOf(bytes: Uint8Array, minLength = 1): Reading[] {
  const readings = EMULATIONS.flatMap(({ name: terminal }) => {
    const unit = firstUnit(terminal, bytes.subarray(0, MAX_LENGTH));
    const isValid = unit?.kind === 'operation' && !isFault(unit);
    return isValid && unit.length >= minLength ? [{ terminal, unit }] : [];
  });
  return readings.sort((a, b) => b.unit.length - a.unit.length);
}

function firstUnit(id: string, bytes: Uint8Array): Unit | undefined {
  const units: Unit[] = [];
  const annotator = createTerminal(id).annotate((unit) => units.push(unit));
  for (let index = 0; index < bytes.length && units.length === 0; index++)
    annotator.write(bytes, index, index + 1);
  return units[0];
}
