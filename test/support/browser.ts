import { chromium } from 'playwright-core';
import { findOnPath } from '../../scripts/lib/processes';

export function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? findOnPath('google-chrome', 'chromium', 'chromium-browser');
  return chromium.launch({
    ...(executablePath ? { executablePath } : { channel: 'chrome' }),
    // No name resolves, so nothing leaves the machine.
    args: ['--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
}
