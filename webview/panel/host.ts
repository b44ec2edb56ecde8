import type { PanelCommand, panelProtocol, PanelTab, SetupChange } from '../../src/protocol';
import { connectToHost } from '../shared/host';

/** What the page comes back with after it has been hidden. */
export interface ViewState {
  tab: PanelTab;
  setupPage: string;
  showsKeys: boolean;
  isMuted: boolean;
  hexFilter: string;
  hexQuery: string;
  showsDump: boolean;
}

export const host = connectToHost<typeof panelProtocol, ViewState>();

export const runCommand = (command: PanelCommand): void => host.post({ type: 'command', command });
export const changeSetup = (change: SetupChange): void => host.post({ type: 'setup', change });
