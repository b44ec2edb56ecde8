import { expect, test } from 'vitest';
import { TERMINAL_IDS } from '../../src/emulator/models';
import { terminal } from '../support/terminal';

test.each(TERMINAL_IDS)('%s reads text whose 8th bit is set', (id) => {
  const t = terminal(id).receive('\xc8\xc9\x8d\x8a');
  expect(t.row(1)).toBe('HI');
  expect(t.cursor).toEqual({ row: 2, column: 1 });
});
