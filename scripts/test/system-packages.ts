import { findChromium } from '../../test/support/browser';
import { findOnPath, run } from '../lib/processes';

/** The Debian packages of the outside programs and data that the tests run against. */
const PACKAGES = [
  'bsdextrautils',
  'ckermit',
  'fonts-dejavu-core',
  'git',
  'gnuplot-nox',
  'less',
  'lrzsz',
  'nano',
  'ncurses-bin',
  'ncurses-term',
  'openssh-client',
  'openssh-server',
  'plotutils',
  'procps',
  'python3',
  'ser2net',
  'simh',
  'socat',
  'tmux',
  'unzip',
  'vim-tiny',
  'vttest',
  'xxd',
  'zsh',
];

async function missingOf(packages: string[]): Promise<string[]> {
  const listing = await run('dpkg-query', ['--show', '--showformat=${Package} ${db:Status-Status}\n']);
  const lines = new Set(listing.split('\n'));
  return packages.filter((name) => !lines.has(`${name} installed`));
}

/** The words that run a command as root without a question, if there are any. */
async function asRoot(): Promise<string[] | undefined> {
  if (process.getuid?.() === 0) return [];
  return run('sudo', ['-n', 'true']).then(
    () => ['sudo', '-n'],
    () => undefined,
  );
}

export async function installSystemPackages(): Promise<void> {
  if (!findOnPath('apt-get')) {
    console.log(`The tests need Chrome or Chromium, and what Debian calls ${PACKAGES.join(', ')}.`);
    return;
  }
  await installDebianPackages([...PACKAGES, ...(findChromium() ? [] : ['chromium-headless-shell'])]);
}

export async function installDebianPackages(packages: string[]): Promise<void> {
  const missing = await missingOf(packages);
  if (missing.length === 0) return;
  const install = ['install', '--yes', '--no-install-recommends', ...missing];
  const root = await asRoot();
  if (!root) {
    throw new Error(
      `The tests need system packages. Run this, then the tests again:\n\n  sudo apt-get update && sudo apt-get ${install.join(' ')}\n`,
    );
  }
  console.log(`Installing ${missing.join(', ')}.`);
  const aptGet = [
    ...root,
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-o',
    'DPkg::Lock::Timeout=300',
  ];
  await run('env', [...aptGet, 'update']);
  await run('env', [...aptGet, ...install]);
}
