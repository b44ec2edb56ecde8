import { describe, expect, onTestFinished, test } from 'vitest';
import { toBytes, toByteString } from '../../src/basics';
import { visibleText } from '../../src/emulator';
import { KeptTerminalWriter, readKeptTerminal, sessionInState } from '../../src/session';
import { MAX_UNPRINTED_BYTES } from '../../src/session/ports/second-port';
import { ManualTimers, openSession, ScriptedHost } from '../support/session';

/** What the manuals say of the printer and auxiliary port, with a scripted printer on it. */

const [ESC, XON, XOFF] = ['\x1b', '\x11', '\x13'];
const TCP = { kind: 'tcp' };
const SERIAL = { kind: 'serial' };
const HEEDS_XOFF = { expectsXonXoff: true };
const REFUSED = { kind: 'closed', message: 'It is switched off. Switch it on.', finished: false };
/** How each model starts and ends printing without showing. */
const PASS_THROUGH = [
  ['ergo201:act5a', `${ESC}]`, '\x19'],
  ['ergo201:tvi925', `${ESC}\``, `${ESC}a`],
  ['ergo301', `${ESC}[5i`, `${ESC}[4i`],
  ['act5a', `${ESC}]`, '\x19'],
];
const REPORT = Array.from({ length: 3000 }, (_, line) => `line ${line}\r\n`).join('');

class ScriptedPrinter extends ScriptedHost {
  isOn = true;

  open(listener, terminal) {
    Object.assign(this, { listener, terminal });
    listener.stateChanged(this.isOn ? { kind: 'open' } : REFUSED);
  }
}

function bench(id, switches = {}, { traits = {}, target = TCP, isOn = true } = {}) {
  const host = Object.assign(new ScriptedHost(), traits);
  const printer = Object.assign(new ScriptedPrinter(), { isOn });
  const timers = new ManualTimers();
  const { session, screen } = openSession(id, host, { switches, timers, printer: { target, link: printer } });
  const told = { document: '', failures: [], signals: [] };
  session.on('printed', (bytes) => (told.document += toByteString(bytes)));
  session.on('printerFailed', (message) => told.failures.push(message));
  session.on('signal', (signal) => told.signals.push(signal));
  const { status } = session.terminal;
  const says = (far) => (text) => {
    far.send(text);
    timers.advance(0);
  };
  return {
    ...{ host, printer, timers, session, screen, told },
    hostSends: says(host),
    printerSends: says(printer),
    conditions: () => status.conditions.map(({ label }) => label),
    statusLine: () => visibleText(status.statusRow),
    resume() {
      session.operate((terminal) => terminal.resume());
      timers.advance(0);
    },
  };
}

describe.each(PASS_THROUGH)('%s', (id, start, end) => {
  test('prints on the port, and not in the document', () => {
    const t = bench(id);
    t.hostSends(`a${start}${REPORT}${end}b`);
    expect([t.printer.heard === REPORT, t.screen(), t.told.document]).toEqual([true, 'ab', '']);
  });

  test("the printer's XOFF holds the host, and its XON brings every byte", () => {
    const t = bench(id);
    t.printerSends(XOFF);
    t.hostSends(`${start}${REPORT}${end}done`);
    expect([t.printer.heard, t.screen(), t.host.isPaused]).toEqual(['', '', true]);
    expect(t.conditions()).toEqual(['Printer busy']);
    t.printerSends(XON);
    expect([t.printer.heard === REPORT, t.screen(), t.host.isPaused]).toEqual([true, 'done', false]);
    expect(t.conditions()).toEqual([]);
  });

  test('so does a link that takes no more', () => {
    const t = bench(id);
    t.printer.isReading = false;
    t.hostSends(`${start}${REPORT}${end}done`);
    expect([t.screen(), t.host.isPaused, t.conditions()]).toEqual(['', true, ['Printer busy']]);
    expect(t.session.secondPort.unprinted.length).toBeLessThan(5000);
    t.printer.isReading = true;
    t.printer.listener.drained();
    t.timers.advance(0);
    expect([t.printer.heard === REPORT, t.screen()]).toEqual([true, 'done']);
  });

  test('Resume forgets the XOFF, and the rest of the job is still printed', () => {
    const t = bench(id);
    t.printerSends(XOFF);
    t.hostSends(`${start}${REPORT}${end}`);
    t.resume();
    expect([t.printer.heard === REPORT, t.screen()]).toEqual([true, '']);
  });
});

describe.each([
  ['ergo201:vt52', '3.4.4', `${ESC}W`],
  ['ergo301', '1.9.1', `${ESC}[5i`],
])('%s, section %s', (id, _, start) => {
  test('with Printer => Host, all from the printer but XON and XOFF goes to the host, without bit 8', () => {
    const t = bench(id, { printerToHost: true });
    t.printerSends(`a${XOFF}\xe2${XON}\r`);
    expect([t.host.heard, t.screen()]).toEqual(['ab\r', '']);
  });

  test('without it, all but XON and XOFF is ignored', () => {
    const t = bench(id);
    t.printerSends('a\x93');
    t.hostSends(`${start}x`);
    expect([t.host.heard, t.printer.heard]).toEqual(['', '']);
  });

  test('the host is sent XOFF only once the buffer has filled', () => {
    const t = bench(id, {}, { traits: HEEDS_XOFF });
    t.printerSends(XOFF);
    for (const part of [`${start}x`, 'y'.repeat(127)]) t.hostSends(part);
    expect(t.host.heard).toBe('');
    t.hostSends('z');
    expect(t.host.heard).toBe(XOFF);
    t.printerSends(XON);
    expect([t.host.heard, t.printer.heard]).toEqual([XOFF + XON, `x${'y'.repeat(127)}z`]);
  });
});

describe('the ERGO 201', () => {
  test('as a 925, ^R (97) makes the port bidirectional and ^T (91) ends that', () => {
    const t = bench('ergo201:tvi925');
    for (const code of ['', '\x12', '\x14']) {
      t.hostSends(code);
      t.printerSends(JSON.stringify(code));
    }
    expect(t.host.heard).toBe('"\\u0012"');
  });

  test("2.18.3 the status line shows the printer's DTR and XOFF", () => {
    const t = bench('ergo201', {}, { target: { ...SERIAL, flow: 'dtr' } });
    expect(t.statusLine()).toContain('PTR DTR XON IO');
    t.printer.listener.modemLinesChanged({ dsr: false });
    t.printerSends(XOFF);
    expect(t.statusLine()).toMatch(/PTR LOW XOFF IO XON +BUF\[ {8}\]$/);
  });

  test('4.7 a page prints in the background, and the host is told (133) when it has ended', () => {
    const t = bench('ergo201:act5a');
    t.session.terminal.setup.apply({ ...t.session.terminal.setup.current, codes: { '^A': 133 } });
    t.printerSends(XOFF);
    t.hostSends('\x01!one\x10 two');
    expect([t.screen(), t.host.heard]).toEqual(['one two', '']);
    t.printerSends(XON);
    expect([t.printer.heard, t.host.heard]).toEqual(['one \r\n', '!']);
  });

  test('2.5.6 aborting a print frees the host, and the document gets what was waiting', () => {
    const t = bench('ergo201:vt52');
    t.printerSends(XOFF);
    for (const part of [`${ESC}Wjob`, 'next']) t.hostSends(part);
    t.session.operate((terminal) => terminal.port.exitPrintMode());
    expect([t.screen(), t.told.document, t.printer.heard]).toEqual(['next', 'job', '']);
  });
});

describe('the ERGO 301', () => {
  test('2.7.67 reports a printer that is ready, not ready, or has never been there', () => {
    const reply = (t) => {
      t.hostSends(`${ESC}[?15n`);
      return t.host.heard.slice(-6);
    };
    const t = bench('ergo301');
    expect(reply(t)).toBe(`${ESC}[?10n`);
    t.printerSends(XOFF);
    expect(reply(t)).toBe(`${ESC}[?11n`);
    t.printer.listener.stateChanged(REFUSED);
    expect(reply(t)).toBe(`${ESC}[?11n`);
    expect(reply(bench('ergo301', {}, { isOn: false }))).toBe(`${ESC}[?13n`);
  });

  test.each([
    ['dtr', ''],
    [undefined, 'x'],
  ])("2.8.19 with flow=%s, the printer's low DTR lets %j through", (flow, heard) => {
    const t = bench('ergo301', {}, { target: { ...SERIAL, flow } });
    t.printer.listener.modemLinesChanged({ dsr: false });
    t.hostSends(`${ESC}[5ix`);
    expect(t.printer.heard).toBe(heard);
    expect(t.statusLine()).toContain(`PRINTER: DTR ${flow ? 'LOW ' : 'HIGH'}  XON`);
    t.printer.listener.modemLinesChanged({ dsr: true });
    t.timers.advance(0);
    expect(t.printer.heard).toBe('x');
  });

  test('1.9.2 the printer test types on the port', () => {
    const t = bench('ergo301', { printerTest: true });
    t.session.pressPcKey('a');
    expect([t.printer.heard, t.host.heard]).toEqual(['a', '']);
  });
});

describe('the ACT-5A', () => {
  test("5.6.2 the printer's output goes to the host only during pass-through", () => {
    const t = bench('act5a');
    for (const [code, typed] of [
      ['', 'a'],
      [`${ESC}\\`, 'b'],
      ['\x19', 'c'],
      [`${ESC}]`, 'd'],
    ]) {
      t.hostSends(code);
      t.printerSends(typed);
    }
    expect(t.host.heard).toBe('bd');
  });

  test.each([
    [true, XOFF, XOFF + XON],
    [false, '', ''],
  ])('2.4 with smooth scroll %s, starting a print sends %j', (smoothScroll, during, after) => {
    const t = bench('act5a', { smoothScroll }, { traits: HEEDS_XOFF });
    t.printer.isReading = false;
    t.hostSends(`ab\b${ESC}F`);
    expect(t.host.heard).toBe(during);
    t.printer.listener.drained();
    t.timers.advance(0);
    expect([t.host.heard, t.printer.heard]).toEqual([after, 'ab\r\n']);
  });

  test("the printer's XOFF stops a serial host without smooth scroll too", () => {
    const t = bench('act5a', {}, { traits: HEEDS_XOFF });
    t.printerSends(XOFF);
    t.hostSends(`${ESC}]${REPORT}`);
    t.printerSends(XON);
    expect([t.host.heard, t.printer.heard === REPORT]).toEqual([XOFF + XON, true]);
  });
});

// The ACT-5A stops at the cursor, and the MIME takes the whole line.
describe.each([
  ['act5a', 'ab'],
  ['mime', 'ab'.padEnd(80)],
])('%s', (id, line) => {
  test('accepts no data while it prints, and rings when it has done', () => {
    const t = bench(id);
    t.printerSends(XOFF);
    t.hostSends('ab\b');
    t.session.press('Print');
    t.hostSends('cd');
    expect([t.screen(), t.told.signals]).toEqual(['ab', []]);
    t.printerSends(XON);
    expect([t.screen(), t.told.signals, t.printer.heard]).toEqual(['acd', ['bell'], `${line}\r\n`]);
  });

  test('keys go out of both I/O and AUX, and what comes in at either is shown', () => {
    const t = bench(id, { auxPort: true });
    t.session.pressPcKey('k');
    t.hostSends('host ');
    t.printerSends('aux');
    expect([t.host.heard, t.printer.heard, t.screen()]).toEqual(['k', 'k', 'host aux']);
  });

  test('in LOCAL only a send goes out of them, and a print never does', () => {
    const t = bench(id, { auxPort: true, lineMode: 'local' });
    for (const key of 'ab\b') t.session.pressPcKey(key);
    expect([t.host.heard, t.printer.heard]).toEqual(['', '']);
    for (const key of ['Send', 'Print']) t.session.press(key);
    expect([t.host.heard.split('\r')[0], t.printer.heard]).toEqual([line, t.host.heard]);
    expect(t.told.document).toBe(`${line}\r\n`);
  });
});

test('AUX is not read while the screen is behind', () => {
  const t = bench('act5a', { auxPort: true, smoothScroll: true });
  t.printerSends('\n'.repeat(100));
  expect(t.printer.isPaused).toBe(true);
  t.timers.advance(20_000);
  expect([t.printer.isPaused, t.session.terminal.status.scrolledOff]).toEqual([false, 77]);
});

test("the MIME's printer connector has no way in", () => {
  const t = bench('mime');
  t.printerSends('a');
  expect([t.host.heard, t.screen()]).toEqual(['', '']);
});

describe('the line switches', () => {
  test.each([
    [
      'ergo201',
      { printerDataBits: 7, printerParity: true, printerParitySense: 'even', printerStopBits: 2 },
      { dataBits: 7, parity: 'even', stopBits: 2 },
    ],
    ['ergo301', { printerParity: true, parity: false }, { dataBits: 8, parity: 'odd', stopBits: 1 }],
    ['act5a', { dataBits: 7, parity: true, stopBits: 2 }, { dataBits: 7, parity: 'even', stopBits: 2 }],
    ['mime', { dataBits: 7, stopBits: 2 }, { dataBits: 7, parity: 'none', stopBits: 2 }],
  ])('of %s set the port, as they move', (id, switches, word) => {
    const t = bench(id, { ...switches, printerBaudRate: 300 }, { target: SERIAL });
    expect(t.printer.terminal.line).toEqual({ baudRate: 300, ...word });
    t.session.operate((terminal) => terminal.set('printerBaudRate', 1200));
    expect([t.printer.terminal.line.baudRate, t.host.terminal.line.baudRate]).toEqual([1200, 9600]);
  });

  test.each([
    ['ergo201:vt52', { printerEighthBit: true }, SERIAL, '\xe1'],
    ['ergo201:vt52', { printerEighthBit: true }, TCP, 'a'],
    ['ergo301:vt52', { printerParitySense: 'even' }, SERIAL, '\xe1'],
    ['ergo301:vt52', { printerParitySense: 'even', printerParity: true }, SERIAL, 'a'],
  ])('of %s with %j give a printer on %j the byte %j', (id, switches, target, heard) => {
    const t = bench(id, switches, { target });
    t.hostSends(`${ESC}Wa`);
    expect(t.printer.heard).toBe(heard);
  });

  test("take the target's speed, and keep it through a reset", () => {
    const t = bench('ergo301', {}, { target: { ...SERIAL, baud: 300 } });
    t.session.reset();
    expect([t.session.terminal.setup.switches.printerBaudRate, t.printer.terminal.line.baudRate]).toEqual([
      300, 300,
    ]);
  });

  test('pace a serial printer, so that its XOFF comes in time', () => {
    const t = bench('ergo301', { printerBaudRate: 300 }, { target: SERIAL });
    t.hostSends(`${ESC}[5i${REPORT}`);
    t.timers.advance(990);
    t.printerSends(XOFF);
    t.timers.advance(5000);
    expect(t.printer.heard).toBe(REPORT.slice(0, 30));
  });
});

describe('a port that is down', () => {
  test('says why once, holds the host, and prints all when it is back', () => {
    const t = bench('ergo301', {}, { isOn: false });
    t.resume();
    t.hostSends(`${ESC}[5i${REPORT}${ESC}[4idone`);
    t.timers.advance(10_000);
    expect(t.told.failures).toEqual(['The printer is off line. It is switched off. Switch it on.']);
    expect([t.conditions(), t.screen(), t.host.isPaused]).toEqual([['Printer off line'], '', true]);
    t.printer.isOn = true;
    t.timers.advance(2000);
    expect([t.printer.heard === REPORT, t.screen(), t.conditions()]).toEqual([true, 'done', []]);
  });

  test('gives the whole job to the document if that is chosen instead', () => {
    const t = bench('act5a', {}, { isOn: false });
    t.hostSends(`${ESC}]${REPORT}\x19`);
    t.session.operate(() => t.session.secondPort.attach(undefined));
    expect([t.told.document === REPORT, t.conditions()]).toEqual([true, []]);
  });

  test('after a drop, repeats what had not left, and keeps a copy of what the network had', () => {
    const t = bench('ergo301');
    t.hostSends(`${ESC}[5iearlier job `);
    t.timers.advance(30_000);
    t.hostSends('one ');
    t.printer.isReading = false;
    t.hostSends('two');
    t.printer.listener.stateChanged(REFUSED);
    Object.assign(t.printer, { heard: '', isReading: true });
    t.timers.advance(2000);
    expect([t.told.document, t.printer.heard]).toEqual(['one ', 'two']);
    expect(t.told.failures[0]).toContain('a copy is kept');
  });

  test.each(['reset', 'dispose'])('on %s, gives the document what waits', (action) => {
    const t = bench('ergo301', {}, { isOn: false });
    t.hostSends(`${ESC}[5ijob`);
    t.session[action]();
    expect(t.told.document).toBe('job');
  });

  test('keeps what waits through a reload', () => {
    const t = bench('ergo301', {}, { isOn: false });
    t.hostSends(`${ESC}[5ijob${ESC}[4i`);
    const tab = { title: '', isInFront: true, isActive: true };
    const { state, unprinted } = readKeptTerminal(
      new KeptTerminalWriter(t.session, 10).write({ connection: {}, tab }),
    );
    const [link, printer, timers] = [new ScriptedHost(), new ScriptedPrinter(), new ManualTimers()];
    const session = sessionInState(state, {
      link,
      printer: { target: TCP, link: printer },
      unprinted,
      timers,
    });
    onTestFinished(() => session.dispose());
    timers.advance(5000);
    expect(printer.listener).toBeUndefined();
    session.connect();
    timers.advance(0);
    expect(printer.heard).toBe('job');
  });
});

describe('limits', () => {
  test('a flood of Print Page cannot pile up', () => {
    const t = bench('ergo201:act5a', { printRange: 'all' });
    t.printerSends(XOFF);
    t.hostSends('\x10'.repeat(100_000));
    expect([t.session.secondPort.unprinted.length < MAX_UNPRINTED_BYTES, t.told.document]).toEqual([
      true,
      '',
    ]);
  });

  test('what the keyboard prints beyond the limit goes to the document', () => {
    const t = bench('ergo301', { printerTest: true }, { isOn: false });
    t.session.secondPort.print(toBytes('x'.repeat(MAX_UNPRINTED_BYTES)));
    t.session.pressPcKey('a');
    expect([t.session.secondPort.unprinted.length, t.told.document]).toEqual([MAX_UNPRINTED_BYTES, 'a']);
  });

  test('a printer that outruns the host is not read, and loses nothing', () => {
    const t = bench('ergo301', { printerToHost: true });
    t.host.isReading = false;
    let count = 0;
    for (; !t.printer.isPaused && count < 10; count++) t.printerSends(REPORT);
    expect(count).toBeLessThan(10);
    t.host.isReading = true;
    t.host.listener.drained();
    expect([t.host.heard === REPORT.repeat(count), t.printer.isPaused]).toEqual([true, false]);
  });

  test('a shell gets nothing from the printer until that is allowed, since it may be an echo', () => {
    const t = bench('ergo301', { printerToHost: true }, { traits: { leadsToShell: true } });
    t.session.on('printerInputWithheld', () => (t.session.allowsReadback = true));
    for (const typed of 'ab') t.printerSends(typed);
    expect(t.host.heard).toBe('b');
  });

  test("the printer's keys stay out of a file transfer", () => {
    const t = bench('ergo301', { printerToHost: true });
    t.session.leaseLink(() => undefined);
    t.printerSends('a');
    expect(t.host.heard).toBe('');
  });
});
