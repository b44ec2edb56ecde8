import { terminalType, titleOf } from '../../emulator';
import { adviseOnTerminal, findTerminal, quote, readTable } from '../../tables';
import { CaptureError, type CaptureHeader, REFERENCE_TERMINAL } from '../capture';
import { terminalIdOf } from '../player';
import { parseSize } from '../screen-size';
import { parseAssignment } from '../switch-assignment';
import { ESCLOG_VERSION } from './version';

interface HeaderDirective {
  readonly syntax: string;
  readonly help: string;
  /** Throws a `CaptureError` if the value is wrong. */
  readonly apply: (header: CaptureHeader, value: string) => void;
}

/** The `%` lines that come before the data. */
export const HEADER_DIRECTIVES: ReadonlyMap<string, HeaderDirective> = new Map([
  ['esclog', { syntax: 'VERSION', help: 'The version of the format.', apply: checkVersion }],
  ['terminal', { syntax: 'ID', help: 'The terminal that the bytes are meant for.', apply: setTerminal }],
  ['table', { syntax: 'FILE', help: 'A Custom Mode table: a path, or its JSON.', apply: setTable }],
  [
    'size',
    {
      syntax: 'COLUMNSxROWS',
      help: "The size of xterm's screen. Among the data, it is a resize.",
      apply: setSize,
    },
  ],
  ['set', { syntax: 'NAME=VALUE', help: 'The position of a set-up switch.', apply: setSwitch }],
]);

function checkVersion(header: CaptureHeader, value: string): void {
  if (Number(value) === ESCLOG_VERSION) header.version = ESCLOG_VERSION;
  if ([1, ESCLOG_VERSION].includes(Number(value))) return;
  throw new CaptureError(
    Number(value) > ESCLOG_VERSION
      ? `This log is version ${Number(value)}, which needs a newer Ergoterm. Update it to read the log.`
      : `${quote(value)} is not a version. Write %esclog ${ESCLOG_VERSION}.`,
  );
}

function setTerminal(header: CaptureHeader, value: string): void {
  const found = findTerminal(value);
  if (!found) throw new CaptureError(`There is no terminal ${quote(value)}. ${adviseOnTerminal(value)}`);
  const type = terminalType(found.terminal);
  if (header.terminal) throw new CaptureError('The terminal is given twice. Remove one of the two.');
  if (header.switches || ((header.table ?? header.tablePath) && !type.model.customMode))
    throw new CaptureError('%table and %set depend on the terminal. Move this line above them.');
  header.terminal = found.terminal;
  if (found.table && !(header.table ?? header.tablePath))
    Object.assign(header, { table: found.table, isTableImplied: true });
}

function setTable(header: CaptureHeader, value: string): void {
  const type = terminalType(terminalIdOf(header));
  if (!type.model.customMode)
    throw new CaptureError(`${titleOf(type)} has no Custom Mode. Use an ERGO 201, or remove this line.`);
  if (header.isTableImplied) header.table = header.isTableImplied = undefined;
  if (header.table ?? header.tablePath)
    throw new CaptureError('The table is given twice. Remove one of the two.');
  if (value === '') throw new CaptureError('The table is missing. Add the path of a *.ergo.json file.');
  if (!value.startsWith('{')) {
    header.tablePath = value.replace(/^"(.*)"$/, '$1');
    return;
  }
  const { table, problems } = readTable(value);
  if (!table) throw new CaptureError(problems.find(({ severity }) => severity === 'error')?.message ?? '');
  header.table = table;
}

function setSize(header: CaptureHeader, value: string): void {
  const type = terminalType(terminalIdOf(header));
  if (!type.model.isResizable)
    throw new CaptureError(
      `${titleOf(type)} has a fixed size. Put "%terminal ${REFERENCE_TERMINAL}" above this line, or remove it.`,
    );
  Object.assign(header, parseSize(type.model, value));
}

function setSwitch(header: CaptureHeader, value: string): void {
  const { model } = terminalType(terminalIdOf(header));
  header.switches = { ...header.switches, ...parseAssignment(model, value) };
}
