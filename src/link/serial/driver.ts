import { machine } from 'node:os';
import { errorText } from '../errors';
import { describeSystem, thisSystem, type System } from '../native-builds';
import type { Driver } from './binding';
import { withPromptTransfers, type WindowsAddon } from './native-callbacks';
import { SerialError } from './serial-errors';

const BRIDGE = 'reach the port through a telnet or TCP bridge such as ser2net';

/** Rejects with a SerialError. */
export async function loadDriver(system = thisSystem()): Promise<Driver> {
  try {
    return await withVariables(buildSelection(system), () => importDriver(system));
  } catch (error) {
    const text = errorText(error);
    throw new SerialError(
      text.includes('No native build')
        ? `The serial port module, serialport, has no build for ${describeSystem(system)}. Use another computer, or ${BRIDGE}.`
        : `The serial port module, serialport, did not load (${text}). Reinstall Ergoterm, or ${BRIDGE}.`,
    );
  }
}

async function importDriver({ platform }: System): Promise<Driver> {
  const driver = (await import('@serialport/bindings-cpp')).autoDetect() as Driver;
  if (platform !== 'win32') return driver;
  const addon = await import('@serialport/bindings-cpp/dist/serialport-bindings.js');
  return withPromptTransfers(driver, addon.binding as WindowsAddon);
}

/**
 * The variables that tell serialport's loader which build to take. By itself it knows musl only on
 * Alpine, and takes the ARM version from Node's build settings, which need not name one.
 */
export function buildSelection({ arch, musl }: System): Record<string, string> {
  return {
    ...(musl && { LIBC: 'musl' }),
    ...(arch === 'arm' && { ARM_VERSION: machine().startsWith('armv6') ? '6' : '7' }),
  };
}

/** Sets those variables that the user has not, and only during `work`, since shells would inherit them. */
async function withVariables<Result>(
  variables: Record<string, string>,
  work: () => Promise<Result>,
): Promise<Result> {
  const added = Object.keys(variables).filter((name) => process.env[name] === undefined);
  for (const name of added) process.env[name] = variables[name];
  try {
    return await work();
  } finally {
    for (const name of added) Reflect.deleteProperty(process.env, name);
  }
}
