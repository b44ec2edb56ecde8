import { expect, test } from 'vitest';
import { terminal } from '../support/terminal';

/** The text of each field of the 25th line, by its label. */
function fields(t) {
  const { statusRow, statusFields } = t.terminal.status;
  const textOf = ({ column, length }) => statusRow.text.slice(column, column + length).trimEnd();
  return Object.fromEntries(statusFields.map((field) => [field.label, textOf(field)]));
}

test("the ERGO 201's fields lie over their text, and one that is switched off is left out", () => {
  expect(fields(terminal('ergo201:adm3a').turn('statusTime', false).receive('\x1b=%*'))).toEqual({
    'Cursor position': 'P1 R06 C11',
    'Print operation': 'PRINT LINE',
    'Send operation': 'SEND LINE UNP',
    Printer: 'PTR DTR XON',
    'Host flow control': 'IO XON',
    'Input buffer': 'BUF[        ]',
  });
});

test("the ERGO 301's fields are those of its diagnostic mode", () => {
  expect(fields(terminal('ergo301'))).toEqual({
    'Data Set Ready': expect.stringMatching(/^I\/O: DSR (HIGH|LOW)$/),
    'Clear to Send': expect.stringMatching(/^CTS (HIGH|LOW)$/),
    'Host flow control': 'XON',
    Printer: 'PRINTER: DTR HIGH  XON',
    'Input buffer': 'BUF[        ]',
  });
});

test("the host's own text is one field, and a model without the line has none", () => {
  expect(fields(terminal('ergo201:tvi925').receive('\x1bfREADY\r'))).toEqual({ 'User line': 'READY' });
  expect(fields(terminal('super19').receive('\x1bx1\x1bY8 status'))).toEqual({ 'Row 25': 'status' });
  expect(fields(terminal('mime'))).toEqual({});
});
