import { packageForTests } from './package';
import { browserStage, hostStage, runStages, vitestStage } from './test/stages';
import { installSystemPackages } from './test/system-packages';
import { RELEASES } from './vscode/releases';

export async function main(): Promise<void> {
  await installSystemPackages();
  await packageForTests();
  const { newest, oldest } = RELEASES;
  await runStages({
    'Unit tests': () => vitestStage('unit'),
    'Package tests': () => vitestStage('package'),
    [`In-host tests, VS Code ${newest.vscode}`]: () => hostStage(newest),
    [`In-host tests, VS Code ${oldest.vscode}`]: () => hostStage(oldest),
    'Browser tests': browserStage,
  });
}
