import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../scripts/lib/project';
import { READY_TABLES } from '../../src/tables/ready-tables';
import { readTable } from '../../src/tables/table';
import { disagreementWithOwnEntry, disagreementWithSource } from './oracle';

/** Where a table cannot follow its stock entry. Its `notCovered` says so. */
const DEPARTURES = {
  // No function moves to the bottom left corner.
  viewpoint: { without: 'll@,' },
  wyse50: { without: 'll@,', plain: true },
  // Insert mode ends when the attribute changes.
  adm31: { plain: true },
  // This entry writes ordinary text at half intensity.
  osborne1: { plain: true },
};

test('every file in tables/ is offered', () => {
  const files = readdirSync(join(ROOT, 'tables')).map((name) => `tables/${name}`);
  expect(READY_TABLES.map(({ file }) => file).sort()).toEqual(files.sort());
});

describe.each(READY_TABLES)('$name', ({ id, name, file }) => {
  const { table, problems } = readTable(readFileSync(join(ROOT, file)));

  test('has no problems, and says what it does not cover', () => {
    expect(problems).toEqual([]);
    expect(table.name).toBe(name);
    expect(table.notCovered.length).toBeGreaterThan(0);
  });

  test('shows what ncurses draws for its stock entry', async () => {
    const { without = '', plain = false } = DEPARTURES[id] ?? {};
    const source = `stock|the stock entry,\n\t${without}use=${table.term},\n`;
    expect(await disagreementWithSource(table, { name: 'stock', source }, plain)).toBeUndefined();
  });

  test('shows what ncurses draws for its own entry', async () => {
    expect(await disagreementWithOwnEntry(table)).toBeUndefined();
  });
});
