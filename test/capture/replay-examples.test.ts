import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { detectTerminal } from '../../src/capture/detect/detect';
import { sceneAt } from '../../src/capture/replay/scene';
import { visibleText } from '../../src/emulator';
import { replayOf } from './replay-support';

const PUZZLE = 'wrong-terminal.esclog';
const PUZZLES = [PUZZLE, 'unknown-terminal.esclog'];
const EXAMPLES = readdirSync('examples').filter((name) => name.endsWith('.esclog'));

function open(name, overrides = {}) {
  const { log, replay, end } = replayOf([readFileSync(`examples/${name}`, 'utf8')], { overrides });
  const { frame } = sceneAt(replay, end);
  return { log, replay, frame, screen: frame.rows.map(visibleText).join('\n') };
}

test.each(EXAMPLES)('%s is listed, has no mistake, and has no problem unless it is a puzzle', (name) => {
  const { log, replay } = open(name);
  expect(readFileSync('examples/README.md', 'utf8')).toContain(`(${name})`);
  expect(log.firstProblem).toBeUndefined();
  expect(replay.problemCount > 0).toBe(PUZZLES.includes(name));
});

test('the puzzle is solved by the terminal that detection puts first', () => {
  const garbled = open(PUZZLE);
  const [{ terminal }] = detectTerminal(garbled.log.tape.bytes('received'));
  const solved = open(PUZZLE, { terminal });
  expect(garbled.screen).toContain('23 accounts');
  expect(solved.screen).toContain(' 3 accounts');
  expect(solved.replay.problemCount).toBe(0);
});

test('the table that the manual makes for the unknown terminal leaves no problem', () => {
  const [, table] = /```json\n([^]*?)```/.exec(readFileSync('docs/tasks/unknown-terminal.md', 'utf8'));
  const log = readFileSync('examples/unknown-terminal.esclog', 'utf8');
  const { replay, end } = replayOf([log.replace('\n#', `\n%table ${table.replaceAll('\n', '')}\n#`)]);
  const screen = sceneAt(replay, end).frame.rows.map(visibleText).join('\n');
  expect(open('unknown-terminal.esclog').screen).toContain('please wait');
  expect(screen.trim()).toMatch(/^HARDWARE STOCK/);
  expect(replay.problemCount).toBe(0);
});

test('the examples show what their comments say', () => {
  const sizes = open('ergo301-large-type.esclog').frame.rows.map(({ size }) => size);
  expect(sizes).toEqual(expect.arrayContaining(['top', 'bottom', 'wide']));
  expect(open('tvi925-form.esclog').screen).toMatch(/Customer +County Library\n[^]*Quantity +32\n/);
  expect(open('act5a-split-screen.esclog').screen).toMatch(/^LIST +400 REM/m);
  const { frame, screen } = open('super19-25th-line.esclog');
  expect(frame.statusRow.text).toContain('Track 37 of 40');
  expect(screen).toContain('DISK COPY');
});

// A Wyse would take much of the Heath's text for messages to its user line.
test.each(['super19-25th-line.esclog', 'ergo301-large-type.esclog', 'tvi925-form.esclog'])(
  'the bytes of %s are enough to tell its terminal',
  (name) => {
    const { log } = open(name);
    expect(detectTerminal(log.tape.bytes('received'))[0].terminal).toBe(log.header.terminal);
  },
);
