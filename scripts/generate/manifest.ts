import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type Contributions,
  SETTINGS_SECTIONS,
  type SettingsSection,
} from '../../src/extension/contributions';
import type { Files } from '../lib/generated-files';
import { ROOT } from '../lib/project';

const EXTENSION = join(ROOT, 'src/extension');
/** Its settings and commands come first in VS Code's lists. */
const MAIN_FEATURE = 'terminals';

type Json = Record<string, unknown>;

function merge(first: unknown, second: unknown): unknown {
  if (Array.isArray(first) && Array.isArray(second))
    return [...(first as unknown[]), ...(second as unknown[])];
  if (typeof first !== 'object' || first === null) return second;
  const merged: Json = { ...first };
  for (const [key, value] of Object.entries(second as Json)) merged[key] = merge(merged[key], value);
  return merged;
}

/** Joins the parts of each section. VS Code would sort settings without an `order` by their names. */
function orderedSettings(parts: SettingsSection[]) {
  return SETTINGS_SECTIONS.map((title, index) => {
    const settings = parts.flatMap((part) => (part.title === title ? Object.entries(part.properties) : []));
    const numbered = settings.map(([name, schema], order): [string, object] => [name, { order, ...schema }]);
    return { title, order: index + 1, properties: Object.fromEntries(numbered) };
  });
}

/** Fills in package.json from each src/extension/<feature>/contributions.ts. */
export default async function manifest(): Promise<Files> {
  const files = [...new Set([MAIN_FEATURE, ...readdirSync(EXTENSION)])]
    .map((feature) => join(EXTENSION, feature, 'contributions.ts'))
    .filter((file) => existsSync(file));
  let all: unknown = {};
  for (const file of files) {
    const feature = (await import(pathToFileURL(file).href)) as { contributions: Contributions };
    all = merge(all, feature.contributions);
  }
  const { activationEvents = [], restrictedSettings = [], ...contributes } = all as Contributions;
  contributes.configuration = orderedSettings(contributes.configuration ?? []);
  const capabilities = {
    virtualWorkspaces: { supported: 'limited', description: 'Shells and connections need a real machine.' },
    untrustedWorkspaces: {
      supported: 'limited',
      description:
        'In Restricted Mode, captures and tables open, but no command starts and no connection opens.',
      restrictedConfigurations: restrictedSettings,
    },
  };
  const current = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as Json;
  return {
    'package.json': `${JSON.stringify({ ...current, capabilities, activationEvents, contributes }, null, 2)}\n`,
  };
}
