import { MINUTE } from '../emulator/clock';
import type { Terminal } from '../emulator/terminal';
import { Alarm, type Timers } from './timers';

const IDLE_TIME = 9 * MINUTE;

/** Blanks an idle terminal whose screen saver is on. The terminal wakes by itself. */
export class ScreenSaver {
  private lastActivity = 0;
  private readonly alarm: Alarm;

  constructor(
    private readonly terminal: Terminal,
    private readonly timers: Timers,
    blanked: () => void,
  ) {
    this.alarm = new Alarm(timers, () => {
      const remaining = this.lastActivity + IDLE_TIME - timers.now();
      if (remaining > 0) {
        this.alarm.set(remaining);
        return;
      }
      terminal.asleep = true;
      blanked();
    });
  }

  noteActivity(): void {
    this.lastActivity = this.timers.now();
    if (this.terminal.settings.screenSaver) this.alarm.set(IDLE_TIME);
    else this.alarm.clear();
  }

  dispose(): void {
    this.alarm.clear();
  }
}
