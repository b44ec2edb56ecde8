import { describe, expect, test } from 'vitest';
import { scriptedSession } from '../../support/session';
import { terminal } from '../../support/terminal';
import { ESC, numbers } from './fixtures';

/** What the manuals say of time, and of a host that is told to wait. */

const XON = '\x11';
const XOFF = '\x13';
const SERIAL = { expectsXonXoff: true };
const BOTTOM = '\n'.repeat(23);
const lines = (first, last) => numbers(first, last).map((number) => `\r\n${number}`);

describe("the ACT-5A's smooth scroll", () => {
  test('jumps for a host that ignores XOFF, losing nothing, and is smooth again after the flood', () => {
    const { host, timers, session, rows } = scriptedSession('act5a', { smoothScroll: true }, SERIAL);
    for (const line of [BOTTOM, ...lines(1, 200)]) host.send(line);
    // All but the 40 bytes of the buffer, which are 8 lines, are on the screen.
    expect([host.heard, session.terminal.status.scrolledOff >= 192]).toEqual([XOFF, true]);
    timers.advance(2000);
    expect(rows()).toEqual(numbers(177, 200));
    host.send(lines(201, 203).join(''));
    expect(session.terminal.status.scrolledOff).toBe(201);
  });

  test('stays at five lines a second for a host that stops', () => {
    const { host, timers, session } = scriptedSession('act5a', { smoothScroll: true }, SERIAL);
    host.send(BOTTOM + lines(1, 200).join(''));
    timers.advance(1990);
    expect([host.heard, session.terminal.status.scrolledOff]).toEqual([XOFF, 10]);
  });
});

test("the MIME's Hold Screen sends XOFF at each line feed of a host that goes on", () => {
  const { host, session } = scriptedSession('mime:vt52', {}, SERIAL);
  for (const line of [`${ESC}[${BOTTOM}`, ...lines(1, 100)]) host.send(line);
  const { scrolledOff } = session.terminal.status;
  expect(scrolledOff).toBeGreaterThan(20);
  expect(host.heard).toBe(XOFF.repeat(scrolledOff + 1));
});

test.each(['ergo201', 'ergo301'])('the screen saver of %s starts although the host has never sent', (id) => {
  const { timers, session } = scriptedSession(id, { screenSaver: true });
  timers.advance(9 * 60_000 - 1);
  expect(session.terminal.frame().cursor.visible).toBe(true);
  timers.advance(1);
  expect(session.terminal.frame().cursor.visible).toBe(false);
});

describe('SET-UP', () => {
  const visit = (session) => session.visitSetup(() => undefined);

  test.each(['ergo201', 'ergo301'])('on %s sends XOFF on entering and XON on leaving', (id) => {
    const { host, session, screen } = scriptedSession(id, {}, SERIAL);
    expect(session.visitSetup(() => host.heard)).toBe(XOFF);
    host.send('next');
    expect([host.heard, screen()]).toEqual([XOFF + XON, 'next']);
  });

  test('sends XON even if the change turns the protocol off', () => {
    const { host, session } = scriptedSession('ergo301', {}, SERIAL);
    session.visitSetup(() => session.operate((terminal) => terminal.set('autoProtocol', false)));
    expect(host.heard).toBe(XOFF + XON);
  });

  test("ends the operator's Ctrl+S with that XON", () => {
    const { host, session } = scriptedSession('ergo301', {}, SERIAL);
    session.pressPcKey(XOFF);
    visit(session);
    expect([host.heard, session.terminal.status.conditions]).toEqual([XOFF + XOFF + XON, []]);
  });

  test('lowers DTR instead, if that is the protocol', () => {
    const ready = [];
    const traits = { ...SERIAL, setReady: (isReady) => ready.push(isReady) };
    const { host, session } = scriptedSession('ergo201', { protocol: 'dtr' }, traits);
    visit(session);
    expect([ready, host.heard]).toEqual([[false, true], '']);
  });

  test.each([
    ['without auto protocol', 'ergo301', { autoProtocol: false }, SERIAL],
    ['to a host that needs no XOFF', 'ergo301', {}, {}],
    ['on a model with DIP switches', 'mime', {}, SERIAL],
  ])('sends nothing %s', (_, id, switches, traits) => {
    const { host, session } = scriptedSession(id, switches, traits);
    visit(session);
    expect(host.heard).toBe('');
  });

  test('sends nothing into a file transfer', () => {
    const { host, session } = scriptedSession('ergo301', {}, SERIAL);
    session.leaseLink(() => undefined);
    visit(session);
    expect(host.heard).toBe('');
  });

  test('unlocks the keyboard (75)', () => {
    const { host, session } = scriptedSession('ergo201:adm3a');
    host.send('\x0f');
    expect(session.terminal.status.isKeyboardLocked).toBe(true);
    visit(session);
    session.pressPcKey('a');
    expect(host.heard).toBe('a');
  });

  test('ends insertion (28)', () => {
    const { host, session, screen } = scriptedSession('ergo201:act5a');
    host.send(`ab\r${ESC}G`);
    visit(session);
    host.send('x');
    expect(screen()).toBe('xb');
  });
});

test.each([
  ['ergo201:vt52', {}, `${ESC}[`, 'NoScroll'],
  ['ergo201:tvi925', { '^A': 69 }, '\x01', 'NoScroll'],
  ['mime:vt52', {}, `${ESC}[`, 'Send'],
  ['super19:heath', {}, `${ESC}[`, 'NoScroll'],
])('on %s, Hold Screen stops the line feed that is added to a CR', (id, codes, hold, key) => {
  const t = terminal(id, { autoLineFeed: true }, { paced: true, codes });
  t.receive(hold, numbers(1, 26).join('\r'));
  expect(t.rows).toEqual(numbers(1, 24));
  expect(t.press(key).rows).toEqual(numbers(2, 25));
});
