import { expect, test } from 'vitest';
import { DumpLines } from '../../webview/panel/hex/dump-lines';

/** Rows from byte strings. Those that start with `>` were sent. */
function rowsOf(...parts) {
  const offsets = { received: 0, sent: 0 };
  return parts.map((part) => {
    const [direction, bytes] = part.startsWith('>') ? ['sent', part.slice(1)] : ['received', part];
    offsets[direction] += bytes.length;
    return { direction, bytes, offset: offsets[direction] - bytes.length };
  });
}

test('a line has 16 bytes, whatever the sequences', () => {
  expect(new DumpLines(rowsOf('Hello, world!\r', '\x1bY%*', '\xff'), 16).text()).toBe(
    '< 000000  48 65 6C 6C 6F 2C 20 77 6F 72 6C 64 21 0D 1B 59  Hello, world!..Y\n' +
      '< 000010  25 2A FF                                         %*.\n',
  );
});

test('a change of direction starts a line, and each byte keeps the column of its offset', () => {
  expect(new DumpLines(rowsOf('A>', '>dir', 'dir'), 4).text().split('\n')).toEqual([
    '< 000000  41 3E        A>',
    '> 000000  64 69 72     dir',
    '< 000000        64 69    di',
    '< 000004  72           r',
    '',
  ]);
});

test('what a filter hides leaves a gap', () => {
  const codes = rowsOf('\r', 'ab', '\n', 'cdefghij', '\x07').filter(({ bytes }) => bytes < ' ');
  expect(new DumpLines(codes, 4).text()).toBe('< 000000  0D       0A  .  .\n< 00000C  07           .\n');
});

test('a row is found on the line where it starts', () => {
  const lines = new DumpLines(rowsOf('ab', 'cdefghij', 'kl', 'm', '>n', 'o', 'p'), 4);
  expect([0, 1, 2, 3, 4, 5, 6, 7].map((index) => lines.lineOf(index))).toEqual([0, 0, 2, 3, 4, 5, 5, 6]);
});
