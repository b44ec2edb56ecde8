import { build } from 'esbuild';
import { programBundles } from '../../scripts/build/bundles';
import { saveBytecode } from '../../scripts/build/bytecode';

/** Builds the CLI and the language server once, for the tests that run them as programs. */
export async function setup() {
  await Promise.all(programBundles().map((options) => build(options)));
  saveBytecode();
}
