import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../lib/project';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

function notice(folder: string): string {
  const read = (file: string) => readFileSync(join(ROOT, folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<
    'name' | 'version' | 'license',
    string
  >;
  const texts = readdirSync(join(ROOT, folder))
    .filter((file) => LICENCE_FILE.test(file))
    .map(read);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The licences of the packages that the bundles' input files come from. */
export function thirdPartyNotices(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
  const introduction =
    "Ergoterm's bundles contain the packages below. Those under node_modules carry their own licence files.";
  return [introduction, ...[...folders].sort().map(notice)].join(`\n\n${'-'.repeat(80)}\n\n`) + '\n';
}
