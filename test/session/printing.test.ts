import { describe, expect, test } from 'vitest';
import { ESC, XOFF, XON } from '../../src/basics';
import { REFUSED, REPORT, SERIAL, withPrinter } from '../support/printer';

/** What each model's manual says of its printer and auxiliary port. */

const HEEDS_XOFF = { expectsXonXoff: true };
/** How each model starts and ends printing without showing. */
const PASS_THROUGH = [
  ['ergo201:act5a', `${ESC}]`, '\x19'],
  ['ergo201:tvi925', `${ESC}\``, `${ESC}a`],
  ['ergo301', `${ESC}[5i`, `${ESC}[4i`],
  ['act5a', `${ESC}]`, '\x19'],
];

describe.each(PASS_THROUGH)('%s', (id, start, end) => {
  test('prints on the port, and not in the document', () => {
    const t = withPrinter(id);
    t.hostSends(`a${start}${REPORT}${end}b`);
    expect([t.printer.heard === REPORT, t.screen(), t.told.document]).toEqual([true, 'ab', '']);
  });

  test("the printer's XOFF holds the host, and its XON brings every byte", () => {
    const t = withPrinter(id);
    t.printerSends(XOFF);
    t.hostSends(`${start}${REPORT}${end}done`);
    expect([t.printer.heard, t.screen(), t.host.isPaused]).toEqual(['', '', true]);
    expect(t.conditions()).toEqual(['Printer busy']);
    t.printerSends(XON);
    expect([t.printer.heard === REPORT, t.screen(), t.host.isPaused]).toEqual([true, 'done', false]);
    expect(t.conditions()).toEqual([]);
  });

  test('so does a link that takes no more', () => {
    const t = withPrinter(id);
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
    const t = withPrinter(id);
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
    const t = withPrinter(id, { printerToHost: true });
    t.printerSends(`a${XOFF}\xe2${XON}\r`);
    expect([t.host.heard, t.screen()]).toEqual(['ab\r', '']);
  });

  test('without it, all but XON and XOFF is ignored', () => {
    const t = withPrinter(id);
    t.printerSends('a\x93');
    t.hostSends(`${start}x`);
    expect([t.host.heard, t.printer.heard]).toEqual(['', '']);
  });

  test('the host is sent XOFF only once the buffer has filled', () => {
    const t = withPrinter(id, {}, { traits: HEEDS_XOFF });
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
    const t = withPrinter('ergo201:tvi925');
    for (const code of ['', '\x12', '\x14']) {
      t.hostSends(code);
      t.printerSends(JSON.stringify(code));
    }
    expect(t.host.heard).toBe('"\\u0012"');
  });

  test("2.18.3 the status line shows the printer's DTR and XOFF", () => {
    const t = withPrinter('ergo201', {}, { target: { ...SERIAL, flow: 'dtr' } });
    expect(t.statusLine()).toContain('PTR DTR XON IO');
    t.printer.listener.modemLinesChanged({ dsr: false });
    t.printerSends(XOFF);
    expect(t.statusLine()).toMatch(/PTR LOW XOFF IO XON +BUF\[ {8}\]$/);
  });

  test('4.7 a page prints in the background, and the host is told (133) when it has ended', () => {
    const t = withPrinter('ergo201:act5a');
    t.session.terminal.setup.apply({ ...t.session.terminal.setup.current, codes: { '^A': 133 } });
    t.printerSends(XOFF);
    t.hostSends('\x01!one\x10 two');
    expect([t.screen(), t.host.heard]).toEqual(['one two', '']);
    t.printerSends(XON);
    expect([t.printer.heard, t.host.heard]).toEqual(['one \r\n', '!']);
  });

  test('2.5.6 aborting a print frees the host, and the document gets what was waiting', () => {
    const t = withPrinter('ergo201:vt52');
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
    const t = withPrinter('ergo301');
    expect(reply(t)).toBe(`${ESC}[?10n`);
    t.printerSends(XOFF);
    expect(reply(t)).toBe(`${ESC}[?11n`);
    t.printer.listener.stateChanged(REFUSED);
    expect(reply(t)).toBe(`${ESC}[?11n`);
    expect(reply(withPrinter('ergo301', {}, { isOn: false }))).toBe(`${ESC}[?13n`);
  });

  test.each([
    ['dtr', ''],
    [undefined, 'x'],
  ])("2.8.19 with flow=%s, the printer's low DTR lets %j through", (flow, heard) => {
    const t = withPrinter('ergo301', {}, { target: { ...SERIAL, flow } });
    t.printer.listener.modemLinesChanged({ dsr: false });
    t.hostSends(`${ESC}[5ix`);
    expect(t.printer.heard).toBe(heard);
    expect(t.statusLine()).toContain(`PRINTER: DTR ${flow ? 'LOW ' : 'HIGH'}  XON`);
    t.printer.listener.modemLinesChanged({ dsr: true });
    t.timers.advance(0);
    expect(t.printer.heard).toBe('x');
  });

  test('1.9.2 the printer test types on the port', () => {
    const t = withPrinter('ergo301', { printerTest: true });
    t.session.pressPcKey('a');
    expect([t.printer.heard, t.host.heard]).toEqual(['a', '']);
  });
});

describe('the ACT-5A', () => {
  test("5.6.2 the printer's output goes to the host only during pass-through", () => {
    const t = withPrinter('act5a');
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
    const t = withPrinter('act5a', { smoothScroll }, { traits: HEEDS_XOFF });
    t.printer.isReading = false;
    t.hostSends(`ab\b${ESC}F`);
    expect(t.host.heard).toBe(during);
    t.printer.listener.drained();
    t.timers.advance(0);
    expect([t.host.heard, t.printer.heard]).toEqual([after, 'ab\r\n']);
  });

  test("the printer's XOFF stops a serial host without smooth scroll too", () => {
    const t = withPrinter('act5a', {}, { traits: HEEDS_XOFF });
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
    const t = withPrinter(id);
    t.printerSends(XOFF);
    t.hostSends('ab\b');
    t.session.press('Print');
    t.hostSends('cd');
    expect([t.screen(), t.told.signals]).toEqual(['ab', []]);
    t.printerSends(XON);
    expect([t.screen(), t.told.signals, t.printer.heard]).toEqual(['acd', ['bell'], `${line}\r\n`]);
  });

  test('keys go out of both I/O and AUX, and what comes in at either is shown', () => {
    const t = withPrinter(id, { auxPort: true });
    t.session.pressPcKey('k');
    t.hostSends('host ');
    t.printerSends('aux');
    expect([t.host.heard, t.printer.heard, t.screen()]).toEqual(['k', 'k', 'host aux']);
  });

  test('in LOCAL only a send goes out of them, and a print never does', () => {
    const t = withPrinter(id, { auxPort: true, lineMode: 'local' });
    for (const key of 'ab\b') t.session.pressPcKey(key);
    expect([t.host.heard, t.printer.heard]).toEqual(['', '']);
    for (const key of ['Send', 'Print']) t.session.press(key);
    expect([t.host.heard.split('\r')[0], t.printer.heard]).toEqual([line, t.host.heard]);
    expect(t.told.document).toBe(`${line}\r\n`);
  });
});

test('AUX is not read while the screen is behind', () => {
  const t = withPrinter('act5a', { auxPort: true, smoothScroll: true });
  t.printerSends('\n'.repeat(100));
  expect(t.printer.isPaused).toBe(true);
  t.timers.advance(20_000);
  expect([t.printer.isPaused, t.session.terminal.status.scrolledOff]).toEqual([false, 77]);
});

test("the MIME's printer connector has no way in", () => {
  const t = withPrinter('mime');
  t.printerSends('a');
  expect([t.host.heard, t.screen()]).toEqual(['', '']);
});
