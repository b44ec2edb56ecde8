import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { loadDriver } from './driver';

export interface SerialPortInfo {
  path: string;
  /** The maker and serial number, where the adapter gives them. */
  description: string;
}

const DEVICE_NAME = /^tty(USB|ACM|AMA|S)\d+$/;

/** The ports present, USB adapters first. Rejects with a readable message if serialport cannot load. */
export async function listSerialPorts(deviceDirectory = '/dev'): Promise<SerialPortInfo[]> {
  const driver = await loadDriver();
  // On Linux serialport asks udevadm, which containers and WSL lack.
  const known = await driver.list().catch(() => []);
  const ports = known.map(({ path, manufacturer, serialNumber }) => ({
    path,
    description: [manufacturer, serialNumber].filter(Boolean).join(' '),
  }));
  return (ports.length > 0 ? ports : await scan(deviceDirectory)).sort(
    (a, b) =>
      Number(isBuiltIn(a)) - Number(isBuiltIn(b)) || a.path.localeCompare(b.path, 'en', { numeric: true }),
  );
}

async function scan(directory: string): Promise<SerialPortInfo[]> {
  const names = await readdir(directory).catch(() => []);
  return names
    .filter((name) => DEVICE_NAME.test(name))
    .map((name) => ({ path: join(directory, name), description: '' }));
}

function isBuiltIn({ path, description }: SerialPortInfo): boolean {
  return description === '' && !/(USB|ACM)\d+$|\.usb/.test(path);
}
