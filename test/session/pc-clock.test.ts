import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MINUTE } from '../../src/basics';
import { Recorder, setClockFromPc } from '../../src/session';
import { runCli } from '../support/cli';
import { scratchDirectory } from '../support/peers/scratch';
import { scriptedSession } from '../support/session';

const AFTERNOON = new Date(2024, 1, 29, 14, 58, 30);

test("a Super19 reads out the PC's time and date", () => {
  const { session, host } = scriptedSession('super19');
  setClockFromPc(session, AFTERNOON);
  host.send('\x1b;\x1b~');
  expect(host.heard).toBe('\x1b:14:58:30\x1b|02/29/24');
});

test('a recording replays the clock that the status line showed, on any later day', () => {
  const { session, host, timers } = scriptedSession('ergo201', { line25: true, statusTime: true });
  setClockFromPc(session, AFTERNOON);
  timers.advance(MINUTE);
  const path = join(scratchDirectory(), 'clock.esclog');
  const recorder = new Recorder(session, { path, overwrites: false, includesSent: false, onEnd() {} });
  timers.advance(2 * MINUTE);
  host.send('later');
  recorder.stop();
  expect(session.terminal.frame().statusRow.text).toContain('15:01');
  const { stdout } = runCli(['render', '--json', path]);
  expect(JSON.parse(stdout).statusLine).toContain('15:01');
});
