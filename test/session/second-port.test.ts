import { describe, expect, onTestFinished, test } from 'vitest';
import { ESC, toBytes, XOFF } from '../../src/basics';
import { KeptTerminalWriter, readKeptTerminal, sessionInState } from '../../src/session';
import { MAX_UNPRINTED_BYTES } from '../../src/session/ports/second-port';
import { REFUSED, REPORT, ScriptedPrinter, SERIAL, TCP, withPrinter } from '../support/printer';
import { ManualTimers, ScriptedHost } from '../support/session';

/** The second port's line, its failures and its limits. */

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
    const t = withPrinter(id, { ...switches, printerBaudRate: 300 }, { target: SERIAL });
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
    const t = withPrinter(id, switches, { target });
    t.hostSends(`${ESC}Wa`);
    expect(t.printer.heard).toBe(heard);
  });

  test("take the target's speed, and keep it through a reset", () => {
    const t = withPrinter('ergo301', {}, { target: { ...SERIAL, baud: 300 } });
    t.session.reset();
    expect([t.session.terminal.setup.switches.printerBaudRate, t.printer.terminal.line.baudRate]).toEqual([
      300, 300,
    ]);
  });

  test('pace a serial printer, so that its XOFF comes in time', () => {
    const t = withPrinter('ergo301', { printerBaudRate: 300 }, { target: SERIAL });
    t.hostSends(`${ESC}[5i${REPORT}`);
    t.timers.advance(990);
    t.printerSends(XOFF);
    t.timers.advance(5000);
    expect(t.printer.heard).toBe(REPORT.slice(0, 30));
  });
});

describe('a port that is down', () => {
  test('says why once, holds the host, and prints all when it is back', () => {
    const t = withPrinter('ergo301', {}, { isOn: false });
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
    const t = withPrinter('act5a', {}, { isOn: false });
    t.hostSends(`${ESC}]${REPORT}\x19`);
    t.session.operate(() => t.session.secondPort.attach(undefined));
    expect([t.told.document === REPORT, t.conditions()]).toEqual([true, []]);
  });

  test('after a drop, repeats what had not left, and keeps a copy of what the network had', () => {
    const t = withPrinter('ergo301');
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
    const t = withPrinter('ergo301', {}, { isOn: false });
    t.hostSends(`${ESC}[5ijob`);
    t.session[action]();
    expect(t.told.document).toBe('job');
  });

  test('keeps what waits through a reload', () => {
    const t = withPrinter('ergo301', {}, { isOn: false });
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
    const t = withPrinter('ergo201:act5a', { printRange: 'all' });
    t.printerSends(XOFF);
    t.hostSends('\x10'.repeat(100_000));
    expect([t.session.secondPort.unprinted.length < MAX_UNPRINTED_BYTES, t.told.document]).toEqual([
      true,
      '',
    ]);
  });

  test('what the keyboard prints beyond the limit goes to the document', () => {
    const t = withPrinter('ergo301', { printerTest: true }, { isOn: false });
    t.session.secondPort.print(toBytes('x'.repeat(MAX_UNPRINTED_BYTES)));
    t.session.pressPcKey('a');
    expect([t.session.secondPort.unprinted.length, t.told.document]).toEqual([MAX_UNPRINTED_BYTES, 'a']);
  });

  test('a printer that outruns the host is not read, and loses nothing', () => {
    const t = withPrinter('ergo301', { printerToHost: true });
    t.host.isReading = false;
    let count = 0;
    for (; !t.printer.isPaused && count < 10; count++) t.printerSends(REPORT);
    expect(count).toBeLessThan(10);
    t.host.isReading = true;
    t.host.listener.drained();
    expect([t.host.heard === REPORT.repeat(count), t.printer.isPaused]).toEqual([true, false]);
  });

  test('a shell gets nothing from the printer until that is allowed, since it may be an echo', () => {
    const t = withPrinter('ergo301', { printerToHost: true }, { traits: { leadsToShell: true } });
    t.session.on('printerInputWithheld', () => (t.session.allowsReadback = true));
    for (const typed of 'ab') t.printerSends(typed);
    expect(t.host.heard).toBe('b');
  });

  test("the printer's keys stay out of a file transfer", () => {
    const t = withPrinter('ergo301', { printerToHost: true });
    t.session.leaseLink(() => undefined);
    t.printerSends('a');
    expect(t.host.heard).toBe('');
  });
});
