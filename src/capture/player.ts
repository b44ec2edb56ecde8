import {
  acceptedSwitches,
  DEFAULT_TERMINAL_ID,
  defaultSetup,
  idOf,
  type Setup,
  Terminal,
  type TerminalOptions,
  terminalType,
  titleOf,
} from '../emulator';
import { setupWithTable, TABLE_MODEL } from '../tables';
import { CaptureError, type CaptureEvent, type CaptureHeader, type StateEvent } from './capture';
import { isUsualSize, namedSize, possibleSize } from './screen-size';

/** What a user asks for in place of the header's choices. A size holds through the capture's resizes. */
export type Overrides = Omit<CaptureHeader, 'tablePath'>;

/** A table decides the emulation, and with nothing to go by the default terminal serves. */
export const terminalIdOf = ({ terminal, table }: CaptureHeader): string =>
  idOf(terminalType(table?.base ?? terminal ?? DEFAULT_TERMINAL_ID));

/** Whether the overrides ask for another terminal than the capture was made on, so that its table and states are void. */
export function changesTerminal(header: CaptureHeader, overrides: Overrides): boolean {
  if ((overrides.terminal ?? overrides.table) === undefined) return false;
  if (header.isTableImplied && overrides.table !== header.table) return true;
  return terminalIdOf(overrides) !== terminalIdOf(header);
}

/** The header with the overrides in force. Throws a `CaptureError` if they ask for a table on a model without Custom Mode. */
export function overriddenHeader(header: CaptureHeader, overrides: Overrides): CaptureHeader {
  const asked = overrides.terminal === undefined ? undefined : terminalType(overrides.terminal);
  if (overrides.table && asked && !asked.model.customMode)
    throw new CaptureError(
      `${titleOf(asked)} has no Custom Mode. Use an ${TABLE_MODEL.name}, or leave the table out.`,
    );
  const chosen = changesTerminal(header, overrides)
    ? overrides
    : { terminal: overrides.terminal ?? header.terminal, table: overrides.table ?? header.table };
  const id = terminalIdOf(chosen);
  const { model } = terminalType(id);
  const sized = overrides.columns === undefined ? header : overrides;
  const charset = header.charset === 'cp437' && { charset: header.charset };
  return {
    terminal: (chosen.terminal ?? chosen.table) && id,
    table: chosen.table,
    switches: acceptedSwitches(model, { ...charset, ...header.switches, ...overrides.switches }),
    ...(model.isResizable && !isUsualSize(sized) && possibleSize(namedSize(sized))),
  };
}

function adjusted(setup: Setup, { table, switches }: Overrides): Setup {
  const base = table ? setupWithTable(setup, table) : setup;
  return { ...base, switches: { ...base.switches, ...switches } };
}

/** The terminal for a capture, and the way to play its events on it. */
export class CapturePlayer {
  readonly terminal: Terminal;
  /** The capture's time in milliseconds, by which the terminal's clock runs. */
  time = 0;
  /** The capture's states are void on another terminal than its own. */
  readonly obeysStates: boolean;

  constructor(
    header: CaptureHeader,
    private readonly overrides: Overrides = {},
    options: TerminalOptions = {},
  ) {
    const chosen = overriddenHeader(header, overrides);
    const { model, emulation } = terminalType(terminalIdOf(chosen));
    this.obeysStates = !changesTerminal(header, overrides);
    this.terminal = new Terminal(model, adjusted(defaultSetup(model, emulation.name), chosen), {
      ...options,
      size: namedSize(chosen),
      peripherals: { now: () => this.time, ...options.peripherals },
    });
  }

  /** Give the terminal's annotator as the receiver to learn what the bytes mean. */
  play(event: CaptureEvent, receiver: Pick<Terminal, 'write'> = this.terminal): void {
    this.time = event.time ?? this.time;
    if (event.kind === 'received') receiver.write(event.bytes);
    else if (event.kind === 'state') this.restore(event);
    else if (event.kind === 'resize' && this.overrides.columns === undefined) this.terminal.resize(event);
  }

  private restore({ model, snapshot }: StateEvent): void {
    const { terminal, overrides } = this;
    if (!this.obeysStates || model !== terminal.model.id) return;
    terminal.restore(snapshot);
    if (overrides.columns !== undefined) terminal.resize(namedSize(overrides));
    if (!overrides.table && Object.keys(overrides.switches ?? {}).length === 0) return;
    terminal.setup.apply(adjusted(snapshot.setup, overrides));
    terminal.setup.save(adjusted(snapshot.savedSetup, overrides));
  }
}
