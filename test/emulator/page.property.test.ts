import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toBytes } from '../../src/basics';
import { Attribute, attributesOf, makeCell, SPACE } from '../../src/emulator/screen/cell';
import { Screen } from '../../src/emulator/screen/screen';

const [ROWS, COLUMNS] = [3, 6];
const CELLS = ROWS * COLUMNS;
const ASCII = { text: Uint8Array.from({ length: 128 }, (_, code) => code), asciiEnd: 0x7f };
const isProtected = (cell) => (attributesOf(cell) & Attribute.dim) !== 0;

const step = fc.record({
  action: fc.constantFrom('put', 'write', 'insert', 'delete', 'scroll', 'fill', 'spare', 'spare', 'fill'),
  // Repeating an erasure is what takes the short way.
  from: fc.oneof(fc.constant(0), fc.nat(CELLS - 1)),
  to: fc.oneof(fc.constant(CELLS), fc.nat(CELLS)),
  cell: fc.constantFrom(SPACE, SPACE, makeCell(0x2a), makeCell(0x20, Attribute.dim)),
});

test('a page, which erases only what has changed, behaves as a plain array does', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
      const page = new Screen({ rows: ROWS, columns: COLUMNS });
      const plain = Array(CELLS).fill(SPACE);
      for (const { action, from, to, cell } of steps) {
        const line = page.line(page.rowOf(from));
        const column = from % COLUMNS;
        const length = 1 + (to % (COLUMNS - column));
        if (action === 'put') {
          line.put(column, cell);
          plain[from] = cell;
        } else if (action === 'write') {
          const pen = makeCell(0, attributesOf(cell));
          line.write(column, new DataView(toBytes('xxxxxx').buffer), 0, length, ASCII, pen, 0);
          plain.fill(pen | 0x78, from, from + length);
        } else if (action === 'insert') {
          line.insert(column, 1, column + length, cell);
          plain.splice(from, length, cell, ...plain.slice(from, from + length - 1));
        } else if (action === 'delete') {
          line.delete(column, 1, column + length, cell);
          plain.splice(from, length, ...plain.slice(from + 1, from + length), cell);
        } else if (action === 'scroll') {
          page.scrollUp(0, ROWS - 1, cell, 0);
          plain.splice(0, CELLS, ...plain.slice(COLUMNS), ...Array(COLUMNS).fill(cell));
        } else {
          page.fillUnprotected(from, to, cell, action === 'spare' ? Attribute.dim : 0);
          for (let at = from; at < to; at++)
            if (action === 'fill' || !isProtected(plain[at])) plain[at] = cell;
        }
        expect(plain.map((_, offset) => page.cellAt(offset))).toEqual(plain);
        const { first, last } = page.fields(Attribute.dim).protected;
        expect([first, last]).toEqual([plain.findIndex(isProtected), plain.findLastIndex(isProtected)]);
      }
    }),
  );
});
