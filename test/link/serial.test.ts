import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SerialLink } from '../../src/link/serial/serial-link';
import { ALL_BYTES, ALL_BYTES_TEXT, attach, TERMINAL } from '../support/peers/near-end';
import { forThisTest, overhear, scratchDirectory, until } from '../support/peers/scratch';
import { startSerialCable } from '../support/peers/serial-cable';

async function plugIn(flow?, directory = scratchDirectory()) {
  const cable = await forThisTest(startSerialCable(directory));
  const end = attach(new SerialLink({ path: cable.path, flow }));
  await end.reaches('open');
  const modes = () => execFileSync('stty', ['-a', '-F', cable.path], { encoding: 'utf8' }).split(/[\s;]+/);
  return { cable, end, directory, modes };
}

test.each(['none', 'xon-xoff', 'rts-cts', 'dtr'])(
  'all 256 byte values pass with flow control %s',
  async (flow) => {
    const { cable, end, modes } = await plugIn(flow);
    cable.host.write(ALL_BYTES);
    await end.sees(ALL_BYTES_TEXT);
    end.link.write(ALL_BYTES);
    expect(await overhear(cable.host).atLeast(256)).toBe(ALL_BYTES_TEXT);
    expect(end.link.expectsXonXoff).toBe(flow === 'xon-xoff');
    expect(modes()).toContain(flow === 'rts-cts' ? 'crtscts' : '-crtscts');
  },
);

test('the port follows the line switches, and stays open', async () => {
  const { cable, end, modes } = await plugIn();
  expect(modes()).toEqual(expect.arrayContaining(['9600', '-cstopb', '-parodd']));
  end.link.update({ ...TERMINAL, line: { ...TERMINAL.line, baudRate: 300 } });
  await until(() => modes().includes('300'));
  // A pty keeps the stop bits and the parity's sense, but always has 8 data bits.
  end.link.update({ ...TERMINAL, line: { baudRate: 1200, dataBits: 7, parity: 'odd', stopBits: 2 } });
  end.type('after');
  expect(await overhear(cable.host).atLeast(5)).toBe('after');
  expect(modes()).toEqual(expect.arrayContaining(['1200', 'cstopb', 'parodd']));
  expect(end.states.map((state) => state.kind)).toEqual(['connecting', 'open']);
});

test('a long write and a long read at once lose nothing', async () => {
  const { cable, end } = await plugIn();
  const text = ALL_BYTES_TEXT.repeat(1000);
  const heard = overhear(cable.host);
  cable.host.write(text, 'latin1');
  expect(end.type(text)).toBe(false);
  await until(() => end.drains === 1 && end.text.length >= text.length);
  expect([(await heard.atLeast(text.length)) === text, end.text === text]).toEqual([true, true]);
});

test('nothing is received during a pause, and nothing is lost', async () => {
  const { cable, end } = await plugIn();
  end.link.pause();
  cable.host.write('held');
  end.type('?');
  await overhear(cable.host).atLeast(1);
  expect(end.text).toBe('');
  end.link.resume();
  await end.sees('held');
});

test('an adapter unplugged in mid-sequence is waited for, and used when it returns', async () => {
  const { cable, end, directory } = await plugIn();
  cable.host.write('\x1b=');
  await end.sees('\x1b=');
  await cable.stop();
  expect((await end.reaches('waiting')).message).toMatch(/unplugged/);
  end.type('stale');
  const again = await forThisTest(startSerialCable(directory));
  await end.reaches('open');
  again.host.write('back');
  end.type('fresh');
  await end.sees('\x1b=back');
  expect(await overhear(again.host).atLeast(5)).toBe('fresh');
});

test('a port is busy for a second terminal until the first closes', async () => {
  const { cable, end } = await plugIn();
  const second = attach(new SerialLink({ path: cable.path }));
  expect((await second.reaches('closed')).message).toMatch(/is busy. Close the other/);
  end.link.close();
  await until(() => {
    if (second.states.at(-1).kind === 'closed') second.link.open(second, TERMINAL);
    return second.states.at(-1).kind === 'open';
  });
});

test('reopening at once does not find its own lock', async () => {
  const { cable, end } = await plugIn();
  end.link.open(end, TERMINAL);
  end.link.open(end, TERMINAL);
  end.type('again');
  expect(await overhear(cable.host).atLeast(5)).toBe('again');
});

test('a port that was never there is an error, not a wait', async () => {
  const end = attach(new SerialLink({ path: join(scratchDirectory(), 'ttyUSB9') }));
  expect((await end.reaches('closed')).message).toMatch(/no serial port .*ttyUSB9. Plug/);
});

test('a plain file is not taken for a port', async () => {
  const path = join(scratchDirectory(), 'notes');
  writeFileSync(path, 'keep');
  expect((await attach(new SerialLink({ path })).reaches('closed')).message).toMatch(/not a serial port/);
});
