import { packageForTests } from './package';
import { hostStage, runStages } from './test/stages';
import { chosenRelease } from './vscode/releases';

export async function main(filters: string[]): Promise<void> {
  const release = chosenRelease();
  await packageForTests();
  await runStages({ [`In-host tests, VS Code ${release.vscode}`]: () => hostStage(release, filters, 1) });
}
