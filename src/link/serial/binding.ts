import type { LineSettings, ModemLines } from '../link';

/**
 * What we use of serialport: its binding, without the stream and the parsers around it. The types
 * are stated here because the binding's package does not export its own.
 */
export interface Driver {
  list(): Promise<{ path: string; manufacturer?: string; serialNumber?: string }[]>;
  open(options: PortOptions): Promise<Port>;
}

export interface PortOptions extends LineSettings {
  path: string;
  rtscts: boolean;
  xon: boolean;
  xoff: boolean;
  xany: boolean;
  lock?: boolean;
}

export interface Port {
  /** The descriptor or handle, until the port is closed. */
  readonly fd: number | null;
  read(buffer: Buffer, offset: number, length: number): Promise<{ buffer: Buffer; bytesRead: number }>;
  write(buffer: Buffer): Promise<void>;
  update(options: { baudRate: number }): Promise<void>;
  set(lines: { dtr?: boolean; rts?: boolean; brk: boolean }): Promise<void>;
  get(): Promise<ModemLines>;
  drain(): Promise<void>;
  flush(): Promise<void>;
  close(): Promise<void>;
}

export interface UnixPort extends Port {
  readonly poller: { once(event: 'readable', listener: (error: Error | null) => void): void };
}
