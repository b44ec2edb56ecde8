import type { ModelSwitch, SetupPage } from '../../../src/emulator/setup/switches';

export const switchesOn = (page: SetupPage): ModelSwitch[] => page.groups.flatMap((group) => group.switches);
