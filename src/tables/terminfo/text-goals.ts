import { toByteString } from '../../emulator/notation';
import { COLUMNS, ROWS } from '../../emulator/screen/screen';
import { DELETE_WITH_ATTRIBUTES, stylesCharacters } from './appearance-goals';
import type { Attempt, Goal } from './goal';
import type { Host } from './host';
import { BLANK_ROW, MIDDLE, PATTERN, type Place, type Trial } from './trial';

/** What terminfo(5) says of the capabilities that move the cursor and change the text. */

const [ROW, COLUMN] = MIDDLE;
const [BOTTOM, RIGHT] = [ROWS - 1, COLUMNS - 1];
const MARGIN: Place = [ROW, 0];
const UP_WITH_WRAP = 202;
const WINDOW = [5, 15] as const;

/** The cursor's way from one place to another, and the page afterwards. */
interface Example {
  parameters?: number[];
  from?: Place;
  to?: Place;
  page?: readonly string[];
}

const blankRows = (count: number) => new Array<string>(count).fill(BLANK_ROW);
const withRow = (edit: (text: string) => string) =>
  PATTERN.with(
    ROW,
    edit(PATTERN[ROW] ?? '')
      .padEnd(COLUMNS)
      .slice(0, COLUMNS),
  );
const spliced = (removed: number, added: string, column = COLUMN) =>
  withRow((text) => text.slice(0, column) + added + text.slice(column + removed));
const rowsInserted = (row: number, count: number) =>
  PATTERN.toSpliced(row, 0, ...blankRows(count)).slice(0, ROWS);
const rowsDeleted = (row: number, count: number) => [...PATTERN.toSpliced(row, count), ...blankRows(count)];
const range = (length: number) => Array.from({ length }, (_, index) => index);

/** Each capability's task, the functions that might do it, and examples. Those that others build on come first. */
// prettier-ignore
const EFFECTS: Record<string, [task: string, functions: number[], ...examples: Example[]]> = {
  cr:    ['return the cursor', [5], { to: MARGIN }],
  ind:   ['scroll up', [48, 120], { from: [BOTTOM, 0], page: rowsDeleted(0, 1) }],
  ri:    ['scroll down', [55], { from: [0, 0], page: rowsInserted(0, 1) }],
  cud1:  ['move down', [9], { to: [ROW + 1, COLUMN] }],
  cuu1:  ['move up', [11], { to: [ROW - 1, COLUMN] }],
  cuf1:  ['move right', [10], { to: [ROW, COLUMN + 1] }],
  cub1:  ['move left', [3], { to: [ROW, COLUMN - 1] }],
  home:  ['move home', [43], { to: [0, 0] }],
  el:    ['erase to the end of the line', [37], { page: spliced(COLUMNS, '') }],
  ed:    ['erase to the end of the page', [34], { page: [...spliced(COLUMNS, '').slice(0, ROW + 1), ...blankRows(BOTTOM - ROW)] }],
  clear: ['clear the screen', [44], { to: [0, 0], page: blankRows(ROWS) }],
  il1:   ['insert a line', [47], { from: MARGIN, page: rowsInserted(ROW, 1) }],
  dl1:   ['delete a line', [13], { from: MARGIN, page: rowsDeleted(ROW, 1) }],
  dch1:  ['delete a character', [12], { page: spliced(1, '') }],
  nel:   ['start a new line', [120], { to: [ROW + 1, 0] }],
  ht:    ['tab to every eighth column', [64], { to: [ROW, 40] }, { from: [ROW, 64], to: [ROW, 72] }],
  cbt:   ['tab back', [56, 79], { to: [ROW, 32] }, { from: [ROW, 8], to: MARGIN }],
  ll:    ['move to the bottom left corner', [201], { to: [BOTTOM, 0] }],
  hpa:   ['move to a column', [151, 215], ...range(COLUMNS).reverse().map((column) => ({ parameters: [column], to: [ROW, column] as const }))],
  vpa:   ['move to a row', [152, 216], ...range(ROWS).reverse().map((row) => ({ parameters: [row], to: [row, COLUMN] as const }))],
  el1:   ['erase to the start of the line', [], { page: spliced(COLUMN + 1, ' '.repeat(COLUMN + 1), 0) }],
};

/** No function takes a count, so these are always lost. */
const COUNTED = ['cub', 'cud', 'cuf', 'cuu', 'dch', 'dl', 'ech', 'ich', 'il', 'indn', 'rep', 'rin'];

function shows(trial: Trial, bytes: string, { from = MIDDLE, to = from, page = PATTERN }: Example): boolean {
  trial.start(from).receive(bytes);
  return trial.isAt(to) && trial.holds(page) && trial.isAtRest;
}

function goal(capability: string, task: string, ...attempts: Goal['attempts']): Goal {
  return { capability, harm: 'text', failure: `No function can ${task} with this code.`, attempts };
}

/** The functions that a capability needs instead of the usual ones, because of the rest of its entry. */
function functionsFor(host: Host, capability: string): number[] | undefined {
  // Many terminals reach the bottom left corner by going up from home.
  const wrapsUpwards = host.has('cuu1') && host.send('ll').endsWith(host.send('cuu1'));
  if (wrapsUpwards && (capability === 'cuu1' || capability === 'll')) return [UP_WITH_WRAP];
  return capability === 'dch1' && stylesCharacters(host) ? [DELETE_WITH_ATTRIBUTES] : undefined;
}

function effectGoal(
  host: Host,
  capability: string,
  [task, functions, ...examples]: (typeof EFFECTS)[string],
): Goal {
  const bytesOf = ({ parameters = [] }: Example = {}) => host.send(capability, ...parameters);
  const isDelete = capability === 'dch1';
  const inMode = (bytes: string) => (isDelete ? host.send('smdc') + bytes + host.send('rmdc') : bytes);
  return {
    ...goal(capability, task, {
      parts: [[bytesOf(examples[0]), functionsFor(host, capability) ?? functions]],
      works: (trial) => examples.every((example) => shows(trial, inMode(bytesOf(example)), example)),
    }),
    partners: isDelete ? ['smdc', 'rmdc'] : [],
  };
}

export function addressingGoal(host: Host): Goal {
  const places = range(ROWS * COLUMNS).map((at): Place => [Math.floor(at / COLUMNS), at % COLUMNS]);
  const addresses: string[] = [];
  const reaches = (trial: Trial, [row, column]: Place, index: number) => {
    trial.terminal.screen.moveTo((row + ROW) % ROWS, (column + COLUMN) % COLUMNS);
    return trial.receive((addresses[index] ??= host.send('cup', row, column))).isAt([row, column]);
  };
  return goal('cup', 'address the cursor', {
    parts: [[host.send('cup', ...MIDDLE), [74, 8, 153, 84, 151, 152]]],
    works(trial) {
      trial.start();
      return (
        places.every((place, index) => reaches(trial, place, index)) && trial.holds(PATTERN) && trial.isAtRest
      );
    },
  });
}

function insertGoals(host: Host): Goal[] {
  const [enter, exit, pad, open] = ['smir', 'rmir', 'ip', 'ich1'].map((name) => host.send(name)) as [
    string,
    string,
    string,
    string,
  ];
  const insertsThenReplaces = (trial: Trial, bytes: string) =>
    shows(trial, `${bytes}z`, { to: [ROW, COLUMN + 3], page: spliced(1, 'xyz') });
  const inserts = (start: number[], end: number[], between: string): Attempt => ({
    parts: [
      [enter, start],
      [exit, end],
    ],
    works: (trial) => insertsThenReplaces(trial, `${enter}x${pad}${between}y${pad}${exit}`),
  });
  // The hardware's insert mode, which any control code ends, is the second choice.
  const byMode = goal('smir', 'insert text', inserts([203], [204], '\0'), inserts([28], [], ''));
  const firstOnly = {
    parts: [[enter, [28]] as const],
    works: (trial: Trial) => trial.start().receive(enter, 'x').holds(spliced(0, 'x')),
    outcome: 'Insert mode ends at the first control code, padding included, and not before.',
  };
  const byCharacter = goal('ich1', 'insert a character', {
    parts: [[open, [116]]],
    works: (trial) => insertsThenReplaces(trial, `${open}x${pad}${open}y${pad}`),
  });
  return [
    { ...byCharacter, partners: ['ip'] },
    { ...byMode, partners: ['rmir', 'ip'], compromises: [firstOnly] },
  ];
}

function marginGoals(host: Host): Goal[] {
  const left = host.send('cub1');
  const [on, off] = [host.send('smam'), host.send('rmam')];
  const lastColumn = { from: [ROW, RIGHT] as const, page: spliced(1, 'x', RIGHT) };
  const wrapping = goal('smam', 'turn wrapping on and off', {
    parts: [
      [on, [23]],
      [off, [18]],
    ],
    works: (trial) =>
      trial.start(lastColumn.from).receive(on, off, 'x').isAt(lastColumn.from) &&
      trial.receive(on, 'x').isAt([ROW + 1, 0]) &&
      trial.holds(lastColumn.page),
  });
  const backwards = goal('bw', 'move left into the line above', {
    parts: [[left, [86]]],
    works: (trial) => shows(trial, left, { from: MARGIN, to: [ROW - 1, RIGHT] }),
  });
  return [backwards, { ...wrapping, partners: ['rmam'] }];
}

function windowGoal(host: Host): Goal {
  const [top, bottom] = WINDOW;
  const set = host.send('csr', top, bottom);
  const scroll = host.send('cup', bottom, 0) + host.send('ind');
  const restore = host.send('csr', 0, BOTTOM) + host.send('cup', ...MIDDLE);
  const page = PATTERN.toSpliced(top, 1).toSpliced(bottom, 0, BLANK_ROW);
  return goal('csr', 'set a scrolling region', {
    parts: [[set, [147]]],
    works: (trial) => shows(trial, set + scroll + restore, { page }),
  });
}

/** A lead-in such as the Hazeltine's `~` cannot be shown, which the entry has to know. */
export function printingGoal(host: Host): Goal {
  const characters = toByteString(range(host.has('hz') ? 94 : 95).map((index) => 0x20 + index));
  const halves = [characters.slice(0, COLUMNS / 2 + 8), characters.slice(COLUMNS / 2 + 8)];
  const prints = (trial: Trial, text: string) =>
    shows(trial, text, { from: MARGIN, to: [ROW, text.length], page: spliced(text.length, text, 0) });
  return {
    ...goal('hz', '', { parts: [], works: (trial) => halves.every((text) => prints(trial, text)) }),
    failure: 'Codes start with ~, so it cannot be shown, and the entry does not say so.',
  };
}

export function textGoals(host: Host): Goal[] {
  const counted = COUNTED.map((name) => goal(name, 'take a repeat count'));
  const effects = Object.entries(EFFECTS).map(([name, effect]) => effectGoal(host, name, effect));
  const [backwards, wrapping] = marginGoals(host) as [Goal, Goal];
  return [backwards, ...effects, ...insertGoals(host), wrapping, windowGoal(host), ...counted];
}
