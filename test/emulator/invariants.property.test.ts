import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TERMINAL_IDS } from '../../src/emulator';
import { restoreSnapshot, takeSnapshot } from '../../src/emulator/state/snapshot';
import { terminal } from '../support/terminal';
import { benchFor, play, scenarios } from '../support/traffic';

/** There are many terminals, so each gets a share of the runs. */
const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 4);
const check = (...parts) => fc.assert(fc.property(...parts), { numRuns });

const outputs = ({ sent, readBack, printed, signals }) => ({ sent, readBack, printed, signals });
const state = (t) => JSON.parse(JSON.stringify(takeSnapshot(t.core)));

function expectWellFormed({ columns, rows, statusRow, cursor }, rowCount) {
  expect(rows).toHaveLength(rowCount);
  const misshapen = [...rows, statusRow ?? rows[0]].filter(({ text, attributes, size }) => {
    const width = size === 'single' ? columns : columns / 2;
    return text.length !== width || attributes.length !== width || /\p{Cc}/u.test(text);
  });
  expect(misshapen).toEqual([]);
  // The Super19 leaves its cursor on a 25th line that is switched off, and hides it.
  const row = rows[cursor.row] ?? (cursor.row === rowCount && (statusRow ?? (!cursor.visible && rows[0])));
  expect(row, `cursor row ${cursor.row}`).toBeTruthy();
  expect(
    cursor.column >= 0 && cursor.column < (cursor.row < rowCount ? row.text.length : columns),
    `column ${cursor.column}`,
  ).toBe(true);
}

/** A copy of JSON data in which the value that `path` picks is replaced. */
function damage(data, [pick, ...path], junk) {
  const keys = typeof data === 'object' && data !== null ? Object.keys(data) : [];
  if (pick === undefined || keys.length === 0) return junk;
  const key = keys[pick % keys.length];
  return Object.assign(Array.isArray(data) ? [...data] : { ...data }, {
    [key]: damage(data[key], path, junk),
  });
}

const junk = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.nat(140),
  fc.constantFrom(undefined, true, -1, 0.5, 1e15, '\x1bY'),
);
const damages = fc.array(fc.tuple(fc.array(fc.nat(999), { minLength: 1, maxLength: 6 }), junk), {
  minLength: 1,
  maxLength: 12,
});

describe.each(TERMINAL_IDS)('%s, whatever its set-up and traffic', (id) => {
  const scenario = scenarios(id);
  const usualRows = id === 'ergo201:plot10' ? 35 : 24;

  test('always has a whole screen with the cursor on it', () => {
    check(scenario, fc.boolean(), (chosen, paced) => {
      const t = benchFor(chosen, { paced });
      for (const event of chosen.events) {
        expectWellFormed(play(t, [event]).frame, usualRows);
        if (t.core.stall === 'smooth-scroll') t.core.stall = 'none';
      }
    });
  });

  test('ends the same however its input is split', () => {
    check(scenario, fc.integer({ min: 1, max: 7 }), (chosen, size) => {
      const whole = play(benchFor(chosen), chosen.events);
      const split = play(
        benchFor(chosen),
        chosen.events,
        (bytes) => bytes.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [],
      );
      expect([state(split), outputs(split)]).toEqual([state(whole), outputs(whole)]);
      expect(split.core.scrollback.total).toBe(whole.core.scrollback.total);
    });
  });

  test('is annotated in units that cover every byte once', () => {
    check(scenario, (chosen) => {
      const { annotator, units, core } = play(benchFor(chosen), chosen.events);
      annotator.finish();
      const ends = units.map(({ offset, length }) => offset + length);
      expect([...units.map(({ offset }) => offset), annotator.offset]).toEqual([0, ...ends]);
      expect(units.filter(({ length }) => length < 1)).toEqual([]);
      const total = chosen.events.map(({ bytes = '' }) => bytes).join('').length;
      expect(core.stall === 'no-scroll' || annotator.offset === total).toBe(true);
    });
  });

  test('has the same future after a snapshot and a restore', () => {
    check(scenario, fc.nat(25), fc.nat(200), (chosen, eventCount, byteCount) => {
      // NO SCROLL holds bytes back outside the terminal, where no snapshot reaches.
      const events = chosen.events.filter(({ key }) => !key?.endsWith('NoScroll'));
      const [past, [next = {}, ...rest]] = [events.slice(0, eventCount), events.slice(eventCount)];
      const cut = byteCount % (next.bytes?.length || 1);
      const original = play(benchFor(chosen), [...past, { bytes: next.bytes?.slice(0, cut) ?? '' }]);
      const copy = terminal(id);
      restoreSnapshot(copy.core, state(original));
      expect(state(copy)).toEqual(state(original));

      Object.assign(original, outputs(terminal(id)));
      for (const t of [original, copy]) play(t, [{ bytes: next.bytes?.slice(cut) ?? '' }, ...rest]);
      expect([state(copy), outputs(copy)]).toEqual([state(original), outputs(original)]);
    });
  });

  test('survives any damaged snapshot', () => {
    check(scenario, damages, (chosen, changes) => {
      const sound = state(play(benchFor(chosen), chosen.events));
      const t = terminal(id);
      restoreSnapshot(
        t.core,
        changes.reduce((data, change) => damage(data, ...change), sound),
      );
      // A snapshot of xterm says what size it is, and one of a plotter may have lost its emulation.
      const rowCount = id === 'xterm' || usualRows !== 24 ? t.core.screen.rows : 24;
      expectWellFormed(t.frame, rowCount);
      expectWellFormed(play(t, chosen.events).frame, rowCount);
    });
  });

  test('works again after one reset', () => {
    const greet = (t) =>
      Object.assign(t, outputs(terminal(id)))
        .receive('Hello\r\n')
        .type('hi')
        .press('Return');
    const fresh = greet(terminal(id));
    expect([fresh.row(1), fresh.sent]).toEqual(['Hello', 'hi\r']);
    check(scenario, (chosen) => {
      // A switch that the operator moves may outlast a reset, and bytes held back come after it.
      const events = chosen.events.filter(({ turn, key }) => !turn && !key?.endsWith('NoScroll'));
      const t = play(benchFor({ ...chosen, switches: {} }), events);
      t.core.reset();
      expect([greet(t).rows, t.cursor, outputs(t), t.core.modes]).toEqual([
        fresh.rows,
        fresh.cursor,
        outputs(fresh),
        fresh.core.modes,
      ]);
    });
  });
});
