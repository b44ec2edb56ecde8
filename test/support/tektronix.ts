import { execFileSync } from 'node:child_process';

export const [ESC, GS, US] = ['\x1b', '\x1d', '\x1f'];
export const PAGE = '\x1b\x0c';

/** A whole 12-bit address: high y, the extra byte, low y, high x and low x. */
export const address = (x, y) =>
  String.fromCharCode(
    0x20 | (y >> 7),
    0x60 | ((y & 3) << 2) | (x & 3),
    0x60 | ((y >> 2) & 31),
    0x20 | (x >> 7),
    0x40 | ((x >> 2) & 31),
  );

export const gnuplot = (commands, term = 'tek40xx') =>
  execFileSync('gnuplot', ['-e', `set term ${term}; ${commands}`]);

export const graph = (options, term = 'dumb') =>
  execFileSync('graph', ['-T', 'tek', ...options], {
    input: [1, 2, 3, 4, 5].map((slope) => `0 0\n1 ${slope}\n2 ${slope ** 2}\n`).join('\n'),
    env: { ...process.env, TERM: term },
  });
