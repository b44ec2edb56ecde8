import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generatedFiles } from '../../scripts/lib/generated-files';

test('the generated files are current: `npm run generate` would change nothing', async () => {
  const files = Object.entries(await generatedFiles());
  const stale = files.filter(([path, content]) => readFileSync(path, 'utf8') !== content);
  expect(files.map(([path]) => path)).toContain('package.json');
  expect(stale.map(([path]) => path)).toEqual([]);
});
