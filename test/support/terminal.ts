import { Annotator } from '../../src/emulator/annotator';
import { createTerminal } from '../../src/emulator/models';
import { toBytes, toByteString } from '../../src/emulator/notation';
import { setCustomCodes, turnSwitch } from '../../src/emulator/operator';
import { attributeNames } from '../../src/emulator/screen/cell';
import { drawFrame, drawScrollback, rowText } from '../../src/emulator/view/draw-frame';

/** A terminal on a bench, with a host, a printer and a clock. Rows and columns count from 1. */
export class BenchTerminal {
  /** Called with each new bench. The coverage check watches the decoders through it. */
  static watch;

  core;
  sent = '';
  /** The part of `sent` whose bytes the host could choose, which a shell is not given. */
  echoed = '';
  printed = '';
  signals = [];
  /** Milliseconds since power-up. */
  time = 0;
  /** Every unit that the host's bytes have made so far. */
  units = [];
  annotator;
  #waiting = '';

  constructor(id, switches = {}, { paced = false, codes = {} } = {}) {
    this.core = createTerminal(id, {
      switches,
      peripherals: {
        paced,
        now: () => this.time,
        send: (bytes, source) => {
          this.sent += toByteString(bytes);
          if (source === 'echo') this.echoed += toByteString(bytes);
        },
        print: (bytes) => (this.printed += toByteString(bytes)),
        signal: (signal) => this.signals.push(signal),
      },
    });
    setCustomCodes(this.core, codes);
    this.annotator = new Annotator(this.core, (unit) => this.units.push(unit));
    BenchTerminal.watch?.(this);
  }

  /** Each part is one read. What a stalled terminal does not take waits for the next call or key. */
  receive(...parts) {
    for (const part of parts) {
      const text = this.#waiting + part;
      this.#waiting = text.slice(this.annotator.receive(toBytes(text)));
    }
    return this;
  }

  type(text) {
    this.core.keyboard.type(text);
    return this.receive('');
  }

  press(...keys) {
    for (const key of keys) this.core.keyboard.press(key);
    return this.receive('');
  }

  /** Moves a switch, as the operator would. */
  turn(name, value) {
    turnSwitch(this.core, name, value);
    return this.receive('');
  }

  /** Puts the cursor in place without using a code. */
  at(row, column) {
    this.core.screen.moveTo(row - 1, column - 1);
    return this;
  }

  get frame() {
    return drawFrame(this.core);
  }

  get rows() {
    return this.frame.rows.map(rowText);
  }

  row(number) {
    return this.rows[number - 1];
  }

  get statusLine() {
    const { statusRow } = this.frame;
    return statusRow && rowText(statusRow);
  }

  get scrollback() {
    return drawScrollback(this.core).map(rowText);
  }

  get cursor() {
    const { row, column } = this.frame.cursor;
    return { row: row + 1, column: column + 1 };
  }

  attributes(row, column) {
    const { rows, statusRow } = this.frame;
    return attributeNames((rows[row - 1] ?? statusRow).attributes[column - 1]);
  }

  get lamps() {
    const lamps = this.core.model.lamps(this.core);
    return lamps.filter(({ state }) => state !== 'off').map(({ label }) => label);
  }
}

export const terminal = (id, switches?, options?) => new BenchTerminal(id, switches, options);
