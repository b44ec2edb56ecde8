import { connect } from 'node:net';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Prompter } from '../../src/link/ssh/prompter';
import { SshLink } from '../../src/link/ssh/ssh-link';
import { ALL_BYTES_TEXT, attach, TERMINAL } from '../support/peers/near-end';
import { forThisTest, scratchDirectory, until } from '../support/peers/scratch';
import { startSshd } from '../support/peers/sshd';
import { LOOPBACK, startTcpServer } from '../support/peers/tcp-server';

/** The connection passes through a relay, so that a test can cut it. */
async function logIn(transport, serverOptions?) {
  const stateDirectory = scratchDirectory();
  const { login } = await forThisTest(startSshd(stateDirectory, serverOptions));
  const relay = await forThisTest(
    startTcpServer((socket) => {
      const onward = connect(login.port, login.host).on('error', () => socket.destroy());
      socket
        .on('close', () => onward.destroy())
        .pipe(onward)
        .pipe(socket);
    }),
  );
  return { relay, end: attach(new SshLink({ ...login, ...relay.address, stateDirectory, transport })) };
}

async function shell(transport) {
  const session = await logIn(transport);
  session.end.type('echo $((6*7))up\r');
  await session.end.sees('42up');
  return session;
}

describe.each(['pty', 'pipes'])('ssh on %s', (transport) => {
  test('the remote tty has the size, erase character and stock name of the terminal', async () => {
    const { end } = await shell(transport);
    end.type('stty -a; echo "<$TERM>"; exit 0\r');
    expect(await end.reaches('closed')).toMatchObject({ finished: true, exitCode: 0 });
    expect(end.text).toMatch(/rows 24; columns 80;[^]* erase = \^H;[^]*<vt52>/);
  });

  test('the host key question and the passphrase are answered on the terminal', async () => {
    const { end } = await logIn(transport, { passphrase: 'open sesame', knownHost: false });
    await end.sees('(yes/no/[fingerprint])? ');
    end.type('yex\bs\r');
    await end.sees(/passphrase for key '.*': /);
    end.type('open sesame\r');
    await end.sees(/passphrase[^]*\n[^]*[$#%>] /);
    end.type('exit 7\r');
    expect((await end.reaches('closed')).exitCode).toBe(7);
    expect(end.text).toContain('? yex');
    expect(end.text).not.toContain('sesame');
  });

  test("all 256 byte values pass, and so does ssh's escape sequence", async () => {
    const { end } = await shell(transport);
    end.type('stty raw -echo; echo $((6*7))raw; head -c 259\r');
    await end.sees('42raw');
    end.type(`\r~.${ALL_BYTES_TEXT}`);
    await end.sees(`\r~.${ALL_BYTES_TEXT}`);
  });

  test('BREAK interrupts the remote program', async () => {
    const { end } = await shell(transport);
    end.type(`sh -c 'trap "echo $((6*7))stop; exit" INT; echo $((6*7))go; while :; do sleep 0.1; done'\r`);
    await end.sees('42go');
    end.link.sendBreak(250);
    await end.sees('42stop');
  });

  test('a cut in mid-stream is reported', async () => {
    const { end, relay } = await shell(transport);
    end.type('yes\r');
    await end.sees('y\r\ny\r\n');
    relay.sockets[0].destroy();
    expect(await end.reaches('closed')).toMatchObject({
      finished: false,
      message: expect.stringMatching(/was cut/),
    });
  });

  test('closing ends the client', async () => {
    const { end, relay } = await shell(transport);
    end.link.close();
    await until(() => relay.sockets[0].destroyed);
    expect(end.states.at(-1).kind).toBe('open');
  });
});

test('the remote tty follows a change of size', async () => {
  const { end } = await shell('pty');
  end.link.update({ ...TERMINAL, columns: 132 });
  end.type(`sh -c 'until stty size | grep 132; do sleep 0.1; done'\r`);
  await end.sees('24 132');
});

test.each([
  { host: '-V' },
  { host: 'a b' },
  { host: LOOPBACK, user: '-V' },
  { host: LOOPBACK, user: '$USER' },
])('%j never reaches ssh', async (login) => {
  const end = attach(new SshLink({ ...login, stateDirectory: scratchDirectory() }));
  expect((await end.reaches('closed')).message).toMatch(/is not a (host|user) name/);
});

test('a missing client comes with its cure', async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  const stateDirectory = scratchDirectory();
  vi.stubEnv('PATH', stateDirectory);
  const end = attach(new SshLink({ host: LOOPBACK, stateDirectory }));
  expect((await end.reaches('closed')).message).toMatch(/Install OpenSSH/);
});

test("a server's prompt stays text, and Ctrl+C declines it", async () => {
  let shown = '';
  const prompter = new Prompter((text) => (shown += text));
  const answer = prompter.ask('\x1bZPassword: ');
  prompter.takeKeys(Buffer.from('secret\x03'));
  expect([await answer, shown]).toEqual([undefined, '?ZPassword: \r\n']);
});
