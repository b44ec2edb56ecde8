import type { Model } from '../emulator/model';
import { acceptedSwitches } from '../emulator/setup/setup';
import type { Settings } from '../emulator/setup/switches';
import type { FlowControl } from '../link/serial/serial-options';
import type { Target } from '../link/target';

const FLOW_SWITCHES: Record<FlowControl, Partial<Settings>> = {
  none: {},
  'xon-xoff': { protocol: 'xon-xoff', autoProtocol: true, hostXonXoff: true },
  'rts-cts': {},
  dtr: { protocol: 'dtr', autoProtocol: true },
};

/** The set-up switches that a link calls for, as far as the model has them. */
export function switchesForLink(model: Model, target: Target): Partial<Settings> {
  if (target.kind === 'none') return { lineMode: 'local' };
  if (target.kind !== 'serial') return {};
  const { baud, flow = 'none' } = target;
  return acceptedSwitches(model, { baudRate: baud, receiveBaudRate: baud, ...FLOW_SWITCHES[flow] });
}
