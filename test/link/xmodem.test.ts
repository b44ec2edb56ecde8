import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { receiveFile, sendFile } from '../../src/link/xmodem/files';
import { checkBytes, packet } from '../../src/link/xmodem/packet';
import { receiveXmodem } from '../../src/link/xmodem/receive';
import { sendXmodem } from '../../src/link/xmodem/send';
import { scratchDirectory } from '../support/peers/scratch';

const [EOT, ACK, NAK, CAN] = ['\x04', '\x06', '\x15', '\x18'];
const CANCEL = CAN.repeat(8);
const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');
const data = (letter) => Buffer.alloc(128, letter);
const block = (number, letter, check = 'crc') => latin1(packet(number, data(letter), check));

/** A host that says `opening`, and then the next of `answers` each time that it hears something. */
function host(answers, opening = '') {
  let receive;
  const say = (text) => queueMicrotask(() => receive?.(Buffer.from(text, 'latin1')));
  const heard = [];
  return {
    heard,
    write: (bytes) => say(answers[heard.push(latin1(bytes)) - 1] ?? ''),
    listen(listener) {
      receive = listener;
      say(opening);
      return () => (receive = undefined);
    },
  };
}

async function outcome(transfer) {
  const settled = transfer.catch((error) => error);
  await vi.runAllTimersAsync();
  return settled;
}

test('the CRC has the published check value of CRC-16/XMODEM', () => {
  expect(checkBytes(Buffer.from('123456789'), 'crc')).toEqual([0x31, 0xc3]);
});

describe('with a simulated clock', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  test.each([
    ['skips a banner', ['Sending\r\n' + block(1, 'a'), EOT, EOT], ['C', ACK, NAK, ACK]],
    [
      'asks again for a spoilt block',
      [block(1, 'a').replace('aa', 'ab'), block(1, 'a'), EOT, EOT],
      ['C', NAK, ACK, NAK, ACK],
    ],
    [
      'asks again for a short block',
      [block(1, 'a').slice(0, 50), block(1, 'a'), EOT, EOT],
      ['C', NAK, ACK, NAK, ACK],
    ],
    ['keeps a repeated block once', [block(1, 'a'), block(1, 'a'), EOT, EOT], ['C', ACK, ACK, NAK, ACK]],
    ['takes one EOT for noise', [EOT, block(1, 'a'), EOT, EOT], ['C', NAK, ACK, NAK, ACK]],
    [
      'falls back to checksums',
      ['', '', '', '', block(1, 'a', 'checksum'), EOT, EOT],
      [...'CCCC', NAK, ACK, NAK, ACK],
    ],
    ['accepts a late CRC sender', ['', '', '', '', block(1, 'a'), EOT, EOT], [...'CCCC', NAK, ACK, NAK, ACK]],
  ])('the receiver %s', async (_, answers, heard) => {
    const channel = host(answers);
    expect(await outcome(receiveXmodem(channel))).toEqual(data('a'));
    expect(channel.heard).toEqual(heard);
  });

  test.each([
    ['no sender', [], 'timeout', /Start its XMODEM sender/],
    ['a sender that stops', [block(1, 'a')], 'timeout', /stopped sending after 128 bytes/],
    ['a missing block', [block(1, 'a'), block(3, 'c')], 'garbled', /block 3 instead of 2/],
    ['a YMODEM header', [block(0, 'a')], 'garbled', /YMODEM/],
    ['a 7-bit line', Array(10).fill(block(1, 'a').replace('\xfe', '\x7e')), 'garbled', /8 data bits/],
    ['a file over the limit', [1, 2, 3].map((number) => block(number, 'a')), 'too-large', /256 bytes/],
  ])('the receiver explains %s, and cancels', async (_, answers, reason, message) => {
    const channel = host(answers);
    const error = await outcome(receiveXmodem(channel, { maxBytes: 256 }));
    expect([error.reason, channel.heard.at(-1)]).toEqual([reason, CANCEL]);
    expect(error.message).toMatch(message);
  });

  test.each([
    [
      'takes no C in a banner for an invitation',
      `CP/M RECEIVE ${NAK}`,
      [ACK, ACK],
      [block(1, 'a', 'checksum'), EOT],
    ],
    ["understands CP/M's CK", 'CK', [ACK, ACK], [block(1, 'a'), EOT]],
    ['repeats what is refused', 'C', [NAK, ACK, NAK, ACK], [block(1, 'a'), block(1, 'a'), EOT, EOT]],
    ['takes a prompt for the last ACK', 'C', [ACK, '$ '], [block(1, 'a'), EOT]],
    ['takes one CAN for noise', 'C', [CAN + ACK, ACK], [block(1, 'a'), EOT]],
  ])('the sender %s', async (_, opening, answers, heard) => {
    const channel = host(answers, opening);
    expect(await outcome(sendXmodem(channel, data('a')))).toBeUndefined();
    expect(channel.heard).toEqual(heard);
  });

  test.each([
    ['no receiver', '', [], /Start its XMODEM receiver/],
    ['a receiver that stops', 'C', [], /stopped answering at block 1/],
    ['a receiver that cancels', 'C', [CAN + CAN], /host cancelled/],
    ['a block that always fails', 'C', Array(10).fill(NAK), /Block 1 failed 10 times/],
    ['an end that is not confirmed', 'C', [ACK], /did not confirm/],
  ])('the sender explains %s', async (_, opening, answers, message) => {
    expect((await outcome(sendXmodem(host(answers, opening), data('a')))).message).toMatch(message);
  });

  test('a file crosses intact when any one byte on the line is spoilt or lost', async () => {
    const fault = fc.record({
      turn: fc.integer({ min: 1, max: 10 }),
      at: fc.nat(1028),
      flip: fc.option(fc.integer({ min: 1, max: 255 }), { freq: 3 }),
    });
    const file = fc.uint8Array({ minLength: 1280, maxLength: 1280 });
    await fc.assert(
      fc.asyncProperty(file, fault, async (bytes, { turn, at, flip }) => {
        const listeners = [];
        let turns = 0;
        const [near, far] = [0, 1].map((side) => ({
          listen: (listener) => ((listeners[side] = listener), () => {}),
          write(sent) {
            const line = [...sent];
            // Turn 11, the last ACK, is left alone, because the protocol never repeats it.
            if (++turns === turn)
              line.splice(at % line.length, 1, ...(flip ? [line[at % line.length] ^ flip] : []));
            queueMicrotask(() => listeners[1 - side](Uint8Array.from(line)));
          },
        }));
        const both = Promise.all([sendXmodem(near, bytes, { blockSize: 1024 }), receiveXmodem(far)]);
        expect(await outcome(both)).toEqual([undefined, Buffer.from(bytes)]);
      }),
    );
  });
});

describe('files', () => {
  test.each([
    ['replaces a file once it is whole', [block(1, 'a'), EOT, EOT], 'a'.repeat(128)],
    ['keeps the old file when the host cancels', [block(1, 'a'), CANCEL], 'old'],
    ['keeps the old file when the host falls silent', [block(1, 'a')], 'old'],
  ])('receiving %s', async (_, answers, content) => {
    const directory = scratchDirectory();
    const path = join(directory, 'file');
    writeFileSync(path, 'old');
    await Promise.allSettled([receiveFile(host(answers), path, { timeouts: { block: 1 } })]);
    expect([readdirSync(directory), readFileSync(path, 'utf8')]).toEqual([['file'], content]);
  });

  test.each([
    [receiveFile, 'missing/file', /Cannot write .*ENOENT/],
    [receiveFile, '.', /not a file/],
    [sendFile, 'missing', /Cannot read .*ENOENT/],
    [sendFile, 'big', /limit of 2 bytes/],
  ])('%o of %s fails before the host hears anything', async (transfer, name, message) => {
    const directory = scratchDirectory();
    writeFileSync(join(directory, 'big'), 'big');
    const channel = host([]);
    await expect(transfer(channel, join(directory, name), { maxBytes: 2 })).rejects.toThrow(message);
    expect(channel.heard).toEqual([]);
  });
});
