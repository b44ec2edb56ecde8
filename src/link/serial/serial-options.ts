import type { LineSettings } from '../link';
import type { PortOptions } from './binding';

export const FLOW_CONTROLS = ['none', 'xon-xoff', 'rts-cts', 'dtr'] as const;
export type FlowControl = (typeof FLOW_CONTROLS)[number];

export interface SerialOptions {
  path: string;
  /** The port's speed until the terminal's own baud switch moves. It may be one that the switch lacks. */
  baud?: number;
  /** `none` when absent. */
  flow?: FlowControl;
}

/** Windows users write `\\.\COM10`, but serialport adds that prefix to whatever it is given. */
const DEVICE_PREFIX = /^\\\\\.\\/;

/** The driver's own XON/XOFF stays off: those bytes also occur in cursor addresses and in files. */
export function portOptions({ path, flow }: SerialOptions, line: LineSettings): PortOptions {
  return {
    path: path.replace(DEVICE_PREFIX, ''),
    ...line,
    rtscts: flow === 'rts-cts',
    xon: false,
    xoff: false,
    xany: false,
  };
}
