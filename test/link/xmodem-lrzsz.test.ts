import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { TelnetLink } from '../../src/link/network/telnet-link';
import { SerialLink } from '../../src/link/serial/serial-link';
import { receiveFile, sendFile } from '../../src/link/xmodem/files';
import { startLrzsz } from '../support/peers/lrzsz';
import { ALL_BYTES, attach } from '../support/peers/near-end';
import { forThisTest, scratchDirectory, until } from '../support/peers/scratch';
import { startSerialCable } from '../support/peers/serial-cable';
import { startTcpServer } from '../support/peers/tcp-server';
import { serveTelnet } from '../support/peers/telnet-server';

/** Over 256 short blocks, so that the block number wraps, with the pairs that telnet treats specially. */
const FILE = Buffer.concat([
  Buffer.from('\r\0\r\n\xff\xff\xff\xf3\x18\x18', 'latin1'),
  ...Array(131).fill(ALL_BYTES),
]);
const PADDED = Buffer.concat([FILE, Buffer.alloc(118, 0x1a)]);

async function serial() {
  const cable = await forThisTest(startSerialCable(scratchDirectory()));
  const end = attach(new SerialLink({ path: cable.path }));
  await end.reaches('open');
  return { end, host: cable.host, cut: cable.stop };
}

const telnet = (allowBinary) => async () => {
  const server = await forThisTest(startTcpServer());
  const end = attach(new TelnetLink(server.address));
  const host = serveTelnet(await server.client(), { allowBinary });
  await end.reaches('open');
  await end.link.setBinary(true);
  return { end, host, cut: server.stop };
};

describe.each([
  ['serial', serial],
  ['binary telnet', telnet(true)],
  ['plain telnet', telnet(false)],
])('over %s', (_, connect) => {
  async function against(command, flags) {
    const line = await connect();
    const directory = scratchDirectory();
    const [source, copy] = ['source', 'copy'].map((name) => join(directory, name));
    writeFileSync(source, FILE);
    const peer = startLrzsz(line.host, command, [...flags, command === 'sx' ? 'source' : 'copy'], directory);
    const transfer = (options) =>
      command === 'sx'
        ? receiveFile(line.end.channel, copy, options)
        : sendFile(line.end.channel, source, options);
    // The transfer has to be listening before the peer's first byte, so nothing is awaited in between.
    void forThisTest(peer);
    return { ...line, directory, copy, peer, transfer };
  }

  test.each([
    ['rx', [], {}, 263],
    ['rx', ['--with-crc'], {}, 263],
    ['rx', ['--with-crc'], { blockSize: 1024 }, 39],
    ['sx', [], { check: 'checksum' }, 263],
    ['sx', [], {}, 263],
    ['sx', ['--1k'], {}, 39],
  ])('%s %j with %j moves all 256 byte values in %i blocks', async (command, flags, options, blocks) => {
    const { transfer, peer, copy } = await against(command, flags);
    const progress = [];
    await transfer({ ...options, onProgress: (step) => progress.push(step) });
    expect(await peer.exited).toBe(0);
    expect(readFileSync(copy).equals(PADDED)).toBe(true);
    expect(progress).toHaveLength(blocks);
    expect(progress.at(-1).retries).toBe(0);
  });

  test.each(['rx', 'sx'])('cancelling stops %s', async (command) => {
    const { transfer, peer } = await against(command, []);
    const cancel = new AbortController();
    const cancelled = transfer({ signal: cancel.signal, onProgress: () => cancel.abort() });
    await expect(cancelled).rejects.toMatchObject({ reason: 'cancelled' });
    expect(await peer.exited).toBeGreaterThan(0);
  });

  test.each(['rx', 'sx'])(
    'a cut in mid-transfer with %s is an error that leaves no draft',
    async (command) => {
      const { transfer, cut, copy, directory, end } = await against(command, []);
      if (command === 'sx') writeFileSync(copy, 'the old file');
      const lost = new AbortController();
      const failed = transfer({ signal: lost.signal, onProgress: ({ bytes }) => bytes === 1280 && cut() });
      await until(() => end.states.at(-1).kind !== 'open');
      lost.abort();
      await expect(failed).rejects.toMatchObject({ reason: 'cancelled' });
      expect(readdirSync(directory).filter((name) => name !== 'copy')).toEqual(['source']);
      if (command === 'sx') expect(readFileSync(copy, 'utf8')).toBe('the old file');
    },
  );
});
