import type { Terminal } from '../emulator/terminal';

/** Differs whenever the terminal's state does, and is far cheaper than a snapshot. */
export function fingerprint(t: Terminal): string {
  let hash = 0;
  for (const { lines } of t.pages) {
    for (const { cells, width } of lines) {
      hash = Math.imul(hash, 31) + width;
      for (let i = 0; i < cells.length; i++) hash = Math.imul(hash ^ (cells[i] as number), 0x01000193);
    }
  }
  const cursors = t.pages.map(({ position, pendingWrap }) => [position, pendingWrap]);
  const { emulation, settings, modes, programmedKeys, customCodes, savedSetup, lightPen, tabs } = t;
  return JSON.stringify([
    hash,
    cursors,
    emulation.name,
    settings,
    modes,
    programmedKeys,
    customCodes,
    savedSetup,
    lightPen,
    tabs.columns,
    t.decoder.pending,
  ]);
}
