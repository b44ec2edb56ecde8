import { readSync, writeSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { errorCode } from '../errors';
import type { Driver, Port, PortOptions, UnixPort } from './binding';
import { descriptorOf, readable } from './native-callbacks';

const READ_SIZE = 4096;
const FULL_RETRY_MILLISECONDS = 10;

/** An open port, with the differences between systems hidden. Any rejection means that it has gone. */
export interface Device {
  readonly port: Port;
  read(): Promise<Uint8Array>;
  write(bytes: Uint8Array): Promise<void>;
  /** Changes the word format, which serialport sets only on opening. */
  reformat(options: PortOptions): Promise<void>;
}

export async function openDevice(driver: Driver, options: PortOptions): Promise<Device> {
  const port = await driver.open(options);
  return 'poller' in port ? new UnixDevice(driver, port as UnixPort) : new WindowsDevice(driver, port);
}

/**
 * Uses the descriptor directly. serialport's own read spins for ever on a port that has hung up,
 * and its poller forgets a waiting write when a read starts to wait.
 */
class UnixDevice implements Device {
  constructor(
    private readonly driver: Driver,
    readonly port: UnixPort,
  ) {}

  async read(): Promise<Uint8Array> {
    const buffer = Buffer.alloc(READ_SIZE);
    for (;;) {
      const hasFailed = await readable(this.port).then(
        () => false,
        () => true,
      );
      const length = unlessBlocked(() => readSync(descriptorOf(this.port), buffer));
      if (length) return buffer.subarray(0, length);
      if (length === 0 || hasFailed) throw new Error('The port hung up.');
    }
  }

  async write(bytes: Uint8Array): Promise<void> {
    for (let offset = 0; offset < bytes.length;) {
      const written = unlessBlocked(() => writeSync(descriptorOf(this.port), bytes, offset));
      if (written) offset += written;
      else await delay(FULL_RETRY_MILLISECONDS);
    }
  }

  /** Settings belong to the device, so a second opening changes them without dropping DTR. */
  async reformat(options: PortOptions): Promise<void> {
    await (await this.driver.open({ ...options, lock: false })).close();
  }
}

function unlessBlocked(transfer: () => number): number | undefined {
  try {
    return transfer();
  } catch (error) {
    if (errorCode(error) === 'EAGAIN') return undefined;
    throw error;
  }
}

class WindowsDevice implements Device {
  private reopening?: Promise<void>;

  constructor(
    private readonly driver: Driver,
    public port: Port,
  ) {}

  async read(): Promise<Uint8Array> {
    for (;;) {
      await this.reopening;
      const { port } = this;
      try {
        const { buffer, bytesRead } = await port.read(Buffer.alloc(READ_SIZE), 0, READ_SIZE);
        return buffer.subarray(0, bytesRead);
      } catch (error) {
        await this.reopening;
        if (port === this.port) throw error;
      }
    }
  }

  write(bytes: Uint8Array): Promise<void> {
    return this.port.write(Buffer.from(bytes));
  }

  /** Windows allows one opening at a time. */
  reformat(options: PortOptions): Promise<void> {
    this.reopening = this.port.close().then(async () => {
      this.port = await this.driver.open(options);
    });
    return this.reopening;
  }
}
