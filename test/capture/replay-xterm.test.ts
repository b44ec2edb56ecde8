import { expect, test } from 'vitest';
import { EsclogDocument } from '../../src/capture/esclog/document';
import { spellBytes } from '../../src/capture/esclog/notation';
import { findOrigin } from '../../src/capture/replay/origins';
import { writeLog } from '../../src/capture/replay/write-log';
import { finish, replayOf, stepsOf } from './replay-support';

const RESIZED = ['%esclog 2', '%terminal xterm', '%size 20x5', 'ab', '%size 40x8', '<ESC>[8;40Hc'];

test('a resize is a step, and stepping back undoes it', () => {
  const { replay, end } = replayOf(RESIZED);
  expect(stepsOf(replay)[1].meaning).toBe('Window resized to 40x8');
  expect([end, 2, 3].map((position) => replay.seek(position).frame().columns)).toEqual([40, 20, 40]);
});

test('a cell is traced back through a resize', () => {
  const { replay, end } = replayOf(RESIZED);
  const originOf = (row, column) => finish(findOrigin(replay, end, { row, column }));
  expect([originOf(0, 1), originOf(7, 39)]).toEqual([1, end - 1]);
});

test('a tape is written with its sizes', () => {
  const { log } = replayOf(RESIZED);
  expect(finish(writeLog(log.tape, log.header, 'Note')).replace('# Note\n', '')).toBe(
    `${RESIZED.join('\n')}\n`,
  );
});

test('long text is cut into steps between characters', () => {
  const { replay } = replayOf(['%terminal xterm', spellBytes(Buffer.from('日'.repeat(30)))]);
  expect(stepsOf(replay).map(({ bytes }) => bytes.length)).toEqual([78, 12]);
});

test.each([
  ['xterm', 'café 日本', 'Text: café 日本'],
  ['xterm', 'a\u202eb', 'Text: a<U+202E>b'],
  ['xterm', 'cafe', 'Text'],
  ['ergo301', 'é', 'Text'],
])('on %s, the step for %j means %j', (id, text, meaning) => {
  const { replay } = replayOf([`%terminal ${id}`, spellBytes(Buffer.from(text))]);
  expect(stepsOf(replay).map((step) => step.meaning)).toEqual([meaning]);
});

test('a long string is one step and no problem, wherever a checkpoint falls', () => {
  const { replay } = replayOf(['%terminal xterm', `<ESC>]8;;${'x'.repeat(2000)}<BEL>link`], {
    blockLength: 16,
  });
  expect([replay.stepCount, replay.problemCount]).toEqual([2, 0]);
});

test.each([
  ['%size 100x30', 'Put "%terminal xterm" above'],
  ['%terminal xterm\n%size wide', 'COLUMNSxROWS'],
  ['%terminal xterm\na\n%size 1x9999', '1000x500'],
])('%j is explained', (text, message) => {
  expect(new EsclogDocument(text).problems).toMatchObject([{ message: expect.stringContaining(message) }]);
});
