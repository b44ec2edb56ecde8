import { Terminal } from '@xterm/headless';

/** Feeds xterm.js, with the same size and scrollback as ours, and returns its 24 rows. */
export async function renderWithXterm(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<string[]> {
  const xterm = new Terminal({
    cols: 80,
    rows: 24,
    scrollback: 1000,
    allowProposedApi: true,
    logLevel: 'off',
  });
  let queued = 0;
  const drain = () => new Promise<void>((resolve) => xterm.write('', resolve));
  for await (const chunk of chunks) {
    xterm.write(chunk);
    // Each wait costs it a timer, so wait seldom, but before it starts to drop data at 50 MB.
    queued += chunk.length;
    if (queued < 20e6) continue;
    queued = 0;
    await drain();
  }
  await drain();
  const { active } = xterm.buffer;
  return Array.from(
    { length: 24 },
    (_, row) =>
      active
        .getLine(active.baseY + row)
        ?.translateToString()
        .trimEnd() ?? '',
  );
}
