import { openVsCode } from '../test/support/vscode';
import { CAPTURE_SCENES } from './pictures/capture-scenes';
import { Studio } from './pictures/studio';
import { TERMINAL_SCENES } from './pictures/terminal-scenes';
import { windowOptions } from './pictures/workspace';
import { installSystemPackages } from './test/system-packages';

const SCENES = { ...TERMINAL_SCENES, ...CAPTURE_SCENES };

/** Takes the pictures of docs/images that are named, or all of them, in one window of the packaged extension. */
export async function main(names: string[]): Promise<void> {
  const unknown = names.find((name) => !(name in SCENES));
  if (unknown) throw new Error(`There is no picture "${unknown}". Use ${Object.keys(SCENES).join(', ')}.`);
  await installSystemPackages();
  const code = await openVsCode(await windowOptions());
  try {
    const studio = new Studio(code);
    for (const [name, scene] of Object.entries(SCENES)) {
      if (names.length === 0 || names.includes(name)) await studio.make(name, scene);
    }
  } finally {
    await code.close();
  }
}
