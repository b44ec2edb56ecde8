import { BaseLink, failure, type ConnectionEvents, type Ending } from '../base-link';
import type { LineSettings, LinkListener, TerminalDescription } from '../link';
import type { Driver } from './binding';
import { openDevice } from './device';
import { loadDriver } from './driver';
import { checkDtrControl } from './dtr-check';
import { lockPort } from './port-lock';
import { PortSpeed } from './port-speed';
import { SerialConnection, unpluggedState } from './serial-connection';
import { explainSerialError, isMissingPort } from './serial-errors';
import { portOptions, type SerialOptions } from './serial-options';

/** A serial port. Once it has been open, it waits for an unplugged adapter to return. */
export class SerialLink extends BaseLink<SerialConnection> {
  readonly label: string;
  readonly leadsToShell = false;
  override readonly expectsXonXoff: boolean;
  private hasBeenOpen = false;
  private ready = true;
  private readonly speed: PortSpeed;
  private portReleased: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly options: SerialOptions,
    private readonly driver: () => Promise<Driver> = loadDriver,
  ) {
    super();
    this.label = options.path;
    this.speed = new PortSpeed(options.baud);
    this.expectsXonXoff = options.flow === 'xon-xoff';
  }

  get maxWrite(): number | undefined {
    return this.expectsXonXoff ? this.connection?.sliceLength() : undefined;
  }

  override open(listener: LinkListener, terminal: TerminalDescription): void {
    this.hasBeenOpen = false;
    this.ready = true;
    super.open(listener, this.speed.apply(terminal));
  }

  override update(terminal: TerminalDescription): void {
    super.update(this.speed.apply(terminal));
  }

  setReady(ready: boolean): void {
    this.ready = ready;
    this.connection?.setReady(ready);
  }

  protected connect({ line }: TerminalDescription, events: ConnectionEvents): Promise<SerialConnection> {
    // The port is locked, so a new connection would find it busy until the last has let go.
    const locking = this.portReleased.then(() => {
      events.signal.throwIfAborted();
      return lockPort(portOptions(this.options, line).path);
    });
    const connecting = locking.then(() => this.openPort(line, events));
    const closed = connecting.then(({ released }) => released).catch(() => undefined);
    this.portReleased = Promise.all([locking, closed]).then(
      ([unlock]) => unlock(),
      () => undefined,
    );
    return connecting;
  }

  private async openPort(line: LineSettings, events: ConnectionEvents): Promise<SerialConnection> {
    const device = await openDevice(await this.driver(), portOptions(this.options, line));
    try {
      if (this.options.flow === 'dtr') await checkDtrControl(device.port, this.options.path);
    } catch (error) {
      await device.port.close();
      throw error;
    }
    const connection = new SerialConnection(device, this.options, line, events);
    connection.setReady(this.ready);
    if (!events.signal.aborted) this.hasBeenOpen = true;
    return connection;
  }

  /** A port that has just returned is often forbidden or busy for a moment, so no error ends the wait. */
  protected override explain(error: unknown): Ending {
    const message = explainSerialError(error, this.label);
    if (!this.hasBeenOpen) return failure(message);
    return isMissingPort(error) ? unpluggedState(this.label) : { kind: 'waiting', message };
  }
}
