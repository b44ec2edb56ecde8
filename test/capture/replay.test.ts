import { describe, expect, test } from 'vitest';
import { toBytes, toByteString } from '../../src/basics';
import { writeEvent } from '../../src/capture/esclog/writer';
import { destination } from '../../src/capture/replay/moves';
import { findOrigin } from '../../src/capture/replay/origins';
import { Playback } from '../../src/capture/replay/playback';
import { Replay } from '../../src/capture/replay/replay';
import { sceneAt } from '../../src/capture/replay/scene';
import { MAX_STATES, Tape } from '../../src/capture/replay/tape';
import { inTurns } from '../../src/capture/turns';
import { createTerminal, visibleText } from '../../src/emulator';
import { finish, replayOf, stepsOf } from './replay-support';

const VT52 = '%terminal ergo201:vt52';
const ANSI = '%terminal ergo301:ansi';

function stateAfter(id, text) {
  const terminal = createTerminal(id);
  terminal.write(toBytes(text));
  return { kind: 'state' as const, model: terminal.model.id, snapshot: terminal.snapshot() };
}
const stateLine = (id, text) => writeEvent(stateAfter(id, text)).trim();
const texts = (replay) => stepsOf(replay).map(({ bytes }) => toByteString(bytes));
const topRow = (replay, position) => visibleText(sceneAt(replay, position).frame.rows[0]);

describe('steps', () => {
  test('are sequences, control codes and runs of text', () => {
    const { replay } = replayOf([VT52, '<ESC>Y$*Hello<CR>']);
    expect(texts(replay)).toEqual(['\x1bY$*', 'Hello', '\r']);
    expect(replay.step(0).meaning).toMatch(/row 5, column 11/);
  });

  test('keep text whole where the terminal takes it a character at a time', () => {
    expect(texts(replayOf([ANSI, '<ESC>[4hinserted']).replay)).toEqual(['\x1b[4h', 'inserted']);
  });

  test('include what was sent, even in the middle of a sequence', () => {
    const { replay } = replayOf([VT52, '< <ESC>Y', '> k', '< $*']);
    expect(stepsOf(replay).map(({ kind }) => kind)).toEqual(['sent', 'operation']);
    expect(texts(replay)).toEqual(['k', '\x1bY$*']);
  });

  test('include each state, so that typing off line can be followed', () => {
    const { replay } = replayOf([stateLine('act5a', 'A'), stateLine('act5a', 'AB')]);
    expect([0, 1, 2].map((position) => topRow(replay, position))).toEqual(['', 'A', 'AB']);
  });

  test('are counted alike when there are seeks while the capture is being read', () => {
    const { log, replay } = replayOf(['%terminal ergo301', '<ESC>[7mword<CR><LF>'.repeat(9000)]);
    const disturbed = new Replay(log.tape, log.header);
    for (const work = disturbed.index(); !work.next().done;) disturbed.seek(0);
    expect(disturbed.seek(disturbed.reach).snapshot()).toEqual(replay.seek(replay.reach).snapshot());
    expect([disturbed.stepCount, disturbed.problemCount]).toEqual([replay.stepCount, 0]);
  });

  test('are none in an empty capture', () => {
    const { replay } = replayOf(['# nothing']);
    expect(sceneAt(replay, 0)).toMatchObject({ step: undefined, changed: [] });
    expect([replay.problemAfter(0), replay.problemBefore(0)]).toEqual([undefined, undefined]);
  });
});

describe('problems', () => {
  const { replay, end } = replayOf([ANSI, 'a<ESC>=b<ESC>[9;3rc<ESC>[99z', 'd<ESC>[1'], { blockLength: 4 });
  const bytesOf = (step) => toByteString(step.bytes);

  test('are the sequences that are out of range, unknown or cut off', () => {
    const found = stepsOf(replay).filter(({ isProblem }) => isProblem);
    expect(found.map(bytesOf)).toEqual(['\x1b[9;3r', '\x1b[99z', '\x1b[1']);
    expect(replay.problemCount).toBe(3);
  });

  test('are searched for both ways, and round the ends', () => {
    const first = replay.problemAfter(0);
    expect(bytesOf(replay.problemAfter(first.end))).toBe('\x1b[99z');
    expect(replay.problemAfter(end)).toEqual(first);
    expect(bytesOf(replay.problemBefore(end))).toBe('\x1b[99z');
    expect(bytesOf(replay.problemBefore(first.end))).toBe('\x1b[1');
  });
});

describe('the changed cells', () => {
  const changedBy = (...lines) => {
    const { replay, end } = replayOf(lines);
    return sceneAt(replay, end).changed.map(({ row, column }) => `${row},${column}`);
  };

  test('are those of the last step only', () => {
    expect(changedBy(VT52, 'one<CR><LF>to')).toEqual(['1,0', '1,1']);
  });

  test('include what was erased', () => {
    expect(changedBy(VT52, 'abc<BS><BS><ESC>K')).toEqual(['0,1', '0,2']);
  });

  test('leave out what only scrolled', () => {
    expect(changedBy(VT52, '<ESC>Y7 bottom<LF>')).toEqual([]);
  });
});

describe('the origin of a cell', () => {
  /** The line of the log, from the byte that wrote the cell on. */
  function origin(lines, row, column) {
    const { log, replay, end } = replayOf(lines, { blockLength: 8 });
    const slot = finish(findOrigin(replay, end, { row, column }));
    if (slot === undefined) return undefined;
    const { start } = log.rangeOf({ start: slot, end: slot + 1 });
    return lines[start.line].slice(start.character);
  }

  test('is the byte that wrote it, after it has scrolled', () => {
    const lines = [VT52, ...Array.from({ length: 40 }, (_, line) => `same ${line}<CR><LF>`)];
    expect(origin(lines, 0, 1)).toBe('ame 17<CR><LF>');
  });

  test('follows a character that is shifted along its line or down the screen', () => {
    const lines = ['%terminal super19:heath', 'abcdef<CR>', '<ESC>N<ESC>N<ESC>@X<ESC>O<ESC>L'];
    expect(origin(lines, 1, 1)).toBe('cdef<CR>');
    expect(origin(lines, 1, 0)).toBe('X<ESC>O<ESC>L');
  });

  test('of a blank line is the line feed that brought it in, in every search', () => {
    const { replay, end } = replayOf([VT52, '<ESC>Y7 bottom<LF>']);
    const search = () => finish(findOrigin(replay, end, { row: 23, column: 0 }));
    expect([search(), search()]).toEqual([end - 1, end - 1]);
  });

  test('is the last of two writes of the same character', () => {
    expect(origin([VT52, 'a first<CR>', 'a second'], 0, 0)).toBe('a second');
  });

  test('is not a like character that skipped it as protected, but is the one that landed on it', () => {
    const lines = ['%terminal ergo201:act5a', '<ESC>Ca<ESC>Ba<CR>', '<ESC>Da second'];
    expect(origin(lines, 0, 0)).toBe('a<ESC>Ba<CR>');
    expect(origin(lines, 0, 1)).toBe('a second');
  });

  test('is found through blocks that only scroll it, or erase it again', () => {
    const lines = [
      ANSI,
      '<ESC>[5Habc<BS><ESC>[K',
      '<ESC>[H<ESC>M<ESC>[24H<LF><ESC>[5;2H<ESC>[C<ESC>[K'.repeat(9),
    ];
    expect(origin(lines, 4, 1)).toBe('bc<BS><ESC>[K');
    expect(origin(lines, 4, 2)).toBe('K');
  });

  test('is found for a character that wraps', () => {
    const twice = '<ESC>[1;80Hxy';
    expect(origin([ANSI, twice, `${twice}z`], 1, 0)).toBe('yz');
  });

  test('of an erased cell is the end of the sequence that erased it', () => {
    expect(origin([VT52, 'abc<CR>', '<ESC>K<LF>'], 0, 1)).toBe('K<LF>');
  });

  test("is found on the Super19's 25th line", () => {
    expect(origin(['%terminal super19:heath', '<ESC>x1<ESC>Y8 status'], 24, 2)).toBe('atus');
  });

  test('is found in the right half of a split screen', () => {
    const split = '%state {"model":"act5a","setup":{"emulation":"act5a"},"split":true,"modes":{"bottom":47}}';
    expect(origin([split, '<LF>'.repeat(25), 'right'], 1, 42)).toBe('ight');
  });

  test('is a state only if the state changed it', () => {
    const lines = ['%terminal act5a', 'A', stateLine('act5a', 'AB')];
    expect(origin(lines, 0, 0)).toBe('A');
    expect(origin(lines, 0, 1)).toMatch(/^%state/);
  });

  test('is nothing if nothing wrote it', () => {
    expect(origin([VT52, 'some text, longer than a block'], 5, 5)).toBeUndefined();
  });
});

describe('a move', () => {
  const { replay } = replayOf([VT52, 'one<ESC>Y$*two']);

  test('goes from the middle of a text to one of its ends', () => {
    expect([destination(replay, 1, 'back'), destination(replay, 1, 'forward')]).toEqual([0, 3]);
  });

  test('takes a sequence that has begun as played', () => {
    expect([destination(replay, 4, 'back'), destination(replay, 4, 'forward')]).toEqual([3, 10]);
  });

  test('stops at the ends', () => {
    expect([destination(replay, 0, 'back'), destination(replay, 10, 'forward')]).toEqual([0, 10]);
  });

  test('from nowhere goes forward from the start and back from the end', () => {
    expect([destination(replay, undefined, 'forward'), destination(replay, undefined, 'back')]).toEqual([
      3, 7,
    ]);
  });
});

describe('playback', () => {
  const { tape } = replayOf(['@0.5 < ab', '@1 > c', '@600 < de', 'f']).log;

  test('takes ten bits for a character', () => {
    const playback = new Playback(tape, 0, 300);
    expect([50, 50, 1000].map((elapsed) => playback.advance(elapsed))).toEqual([1, 3, 6]);
  });

  test('keeps to the recorded times, but waits three seconds at most', () => {
    const playback = new Playback(tape, 0, 'recorded');
    expect([499, 1, 500, 2999, 1].map((elapsed) => playback.advance(elapsed))).toEqual([0, 2, 3, 3, 6]);
  });
});

describe('a log', () => {
  const { log, replay } = replayOf([VT52, '# A comment', '@1 < A<ESC>', 'H<BAD>B\r', '']);

  test('counts a byte as played once the cursor is past its start', () => {
    const positions = [5, 6, 7, 11].map((character) => log.positionAt({ line: 2, character }));
    expect(positions).toEqual([0, 1, 2, 2]);
  });

  test('finds a sequence that runs over two lines', () => {
    expect(log.rangeOf(replay.step(1))).toEqual({
      start: { line: 2, character: 6 },
      end: { line: 3, character: 1 },
    });
  });

  test('plays on past a mistake, and says where it is', () => {
    expect(topRow(replay, log.tape.length)).toBe('B');
    expect(log.firstProblem).toMatchObject({ line: 3, start: 1 });
  });

  test('knows where its header ends', () => {
    expect([0, 1, 2].map((line) => log.isInHeader(line))).toEqual([true, true, false]);
  });
});

test('a tape refuses more states than its limit', () => {
  const tape = new Tape(0);
  const state = stateAfter('act5a', '');
  for (let count = 0; count < MAX_STATES; count++) tape.add(state);
  expect(() => tape.add(state)).toThrow(/over 20000 states.*command line/);
});

test('a log with more lines than the limit is refused, though they are blank', () => {
  expect(() => replayOf(['\n'.repeat(2_000_000)])).toThrow(/over 2000000 lines.*command line/);
});

test('a tape finds its events among thousands', () => {
  const { tape } = replayOf(Array.from({ length: 10_000 }, (_, at) => `@${at} ${at % 2 ? '>' : '<'} ab`)).log;
  expect([...tape.pieces(16_383, 16_385)]).toEqual([
    { kind: 'sent', offset: 8191, start: 16_383, end: 16_384, time: 8_191_000 },
    { kind: 'received', offset: 8192, start: 16_384, end: 16_385, time: 8_192_000 },
  ]);
  expect([tape.slotOf(9999), tape.positionAt(4_096_000)]).toEqual([19_997, 8194]);
});

test('long work lets other work in, and stops when it is aborted', async () => {
  function* endless() {
    for (;;) yield;
  }
  const controller = new AbortController();
  setTimeout(() => controller.abort());
  await expect(inTurns(endless(), controller.signal)).rejects.toThrow(/aborted/);
});
