import { packageForTests } from '../../../scripts/package';
import { installCodeServer } from '../../../scripts/vscode/install-code-server';
import { chosenRelease } from '../../../scripts/vscode/releases';

/** Packages once for all the test files, and keeps a first download out of their time limits. */
export async function setup() {
  await installCodeServer(chosenRelease());
  await packageForTests();
}
