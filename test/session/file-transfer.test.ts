import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ShellLink } from '../../src/link/shell/shell-link';
import { SshLink } from '../../src/link/ssh/ssh-link';
import { receiveByXmodem, sendByXmodem } from '../../src/session/file-transfer';
import { connectTerminal } from '../support/peers/connected-terminal';
import { startLrzsz } from '../support/peers/lrzsz';
import { ALL_BYTES } from '../support/peers/near-end';
import { forThisTest, overhear, scratchDirectory, until } from '../support/peers/scratch';
import { startSerialCable } from '../support/peers/serial-cable';
import { startSshd } from '../support/peers/sshd';
import { LOOPBACK, startTcpServer } from '../support/peers/tcp-server';
import { serveTelnet } from '../support/peers/telnet-server';

const FILE = Buffer.concat(Array(12).fill(ALL_BYTES));

function files() {
  const directory = scratchDirectory();
  const [source, copy] = ['source', 'copy'].map((name) => join(directory, name));
  writeFileSync(source, FILE);
  return { directory, source, copy };
}

async function serial() {
  const cable = await forThisTest(startSerialCable(scratchDirectory()));
  const t = await connectTerminal('ergo201', `serial:${cable.path}?baud=115200&flow=xon-xoff`);
  return { ...t, host: cable.host, cut: cable.stop };
}

const network = (scheme) => async () => {
  const server = await forThisTest(startTcpServer());
  const t = await connectTerminal('ergo201', `${scheme}://${LOOPBACK}:${server.address.port}`);
  const socket = await server.client();
  return { ...t, host: scheme === 'telnet' ? serveTelnet(socket) : socket, cut: server.stop };
};

describe.each([
  ['serial', serial],
  ['telnet', network('telnet')],
  ['raw TCP', network('tcp')],
])('over %s', (_, connect) => {
  async function against(command, options = {}) {
    const t = await connect();
    const { directory, source, copy } = files();
    const transfer =
      command === 'sx' ? receiveByXmodem(t.session, copy, options) : sendByXmodem(t.session, source, options);
    const peer = await forThisTest(
      startLrzsz(t.host, command, [command === 'sx' ? 'source' : 'copy'], directory),
    );
    return { ...t, transfer, peer, directory, copy };
  }

  test.each(['rx', 'sx'])(
    'all 256 byte values cross with %s, and none reaches the screen',
    async (command) => {
      const { transfer, peer, copy, host, shows, rows } = await against(command);
      await transfer;
      expect(await peer.exited).toBe(0);
      expect(readFileSync(copy).equals(FILE)).toBe(true);
      host.write('A>');
      await shows('A>');
      expect(rows().join('')).toBe('A>');
    },
  );

  test.each(['rx', 'sx'])('a cut in mid-transfer with %s says so, and leaves no file', async (command) => {
    const t = await against(command, {
      onProgress: ({ bytes }) => bytes === 256 && t.peer.child.kill('SIGSTOP') && t.cut(),
    });
    await expect(t.transfer).rejects.toThrow('The connection ended during the transfer');
    if (command === 'sx') expect(readdirSync(t.directory)).toEqual(['source']);
  });
});

describe.each([
  ['a local shell', async (stateDirectory) => new ShellLink({ command: 'sh', stateDirectory })],
  [
    'ssh',
    async (stateDirectory) =>
      new SshLink({ ...(await forThisTest(startSshd(stateDirectory))).login, stateDirectory }),
  ],
])('on %s', (_, makeLink) => {
  test("a file goes up and down again, and the shell's next words are shown", async () => {
    const { directory, source, copy } = files();
    const t = await connectTerminal('ergo301', await makeLink(scratchDirectory()));
    await until(() => t.rows().some((row) => /[$#%]$/.test(row)));
    t.session.textSender.send(
      `cd ${directory}; sleep 1; rx -q remote; echo UP$?; sx -q remote; echo DOWN$?\n`,
    );
    await sendByXmodem(t.session, source);
    await t.shows('UP0');
    await receiveByXmodem(t.session, copy);
    await t.shows('DOWN0');
    expect(readFileSync(copy).equals(FILE)).toBe(true);
  });
});

describe('on the way out', () => {
  const connect = network('tcp');

  test('what is left of a block after a cancel does not act on the terminal, but the prompt shows', async () => {
    const t = await connect();
    t.host.write('KEPT ');
    await t.shows('KEPT');
    t.host.on('data', (bytes) => bytes.includes(0x18) && t.host.write('\x0c\x1bD\x18A>'));
    const heard = overhear(t.host);
    const cancel = new AbortController();
    const transfer = receiveByXmodem(t.session, files().copy, { signal: cancel.signal });
    await heard.atLeast(1);
    cancel.abort();
    await expect(transfer).rejects.toMatchObject({ reason: 'cancelled' });
    await t.shows('KEPT A>');
  });

  test('a second transfer is refused, and closing the terminal ends the first', async () => {
    const t = await connect();
    const { directory, source, copy } = files();
    const first = receiveByXmodem(t.session, copy);
    await expect(sendByXmodem(t.session, source)).rejects.toThrow('busy with another transfer');
    t.session.dispose();
    await expect(first).rejects.toThrow('The connection ended');
    expect(readdirSync(directory)).toEqual(['source']);
  });

  test('a closed link is refused at once', async () => {
    const t = await connect();
    t.session.disconnect();
    await expect(sendByXmodem(t.session, files().source)).rejects.toThrow('Reconnect first');
  });
});
