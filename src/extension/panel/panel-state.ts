import { basename } from 'node:path';
import { idOf } from '../../emulator';
import type { PanelSetup, PanelStatus, PanelTab, ToPanel } from '../../protocol';
import { screenLook } from '../terminals/settings';
import type { WatchedTerminal } from './watched-terminals';

/** All that a page needs in order to show a terminal, but for the traffic. */
export function panelState(watched: WatchedTerminal | undefined, tab: PanelTab | undefined): ToPanel[] {
  if (!watched) return [{ type: 'status', status: null }];
  return [{ type: 'status', status: statusOf(watched) }, ...(tab ? [tabState(watched, tab)] : [])];
}

function tabState(watched: WatchedTerminal, tab: PanelTab): ToPanel {
  const { terminal } = watched.session;
  switch (tab) {
    case 'setup':
      return { type: 'setup', setup: setupOf(watched) };
    case 'hex':
      return {
        type: 'hexState',
        isPaused: watched.traffic.isPaused,
        isTransparent: terminal.status.settings.transparency,
      };
    case 'screen':
      return { type: 'screen', frame: terminal.frame(), look: screenLook() };
  }
}

function statusOf({
  key,
  terminal: { name },
  session: { terminal, link, linkState },
}: WatchedTerminal): PanelStatus {
  return {
    key,
    terminalId: idOf(terminal),
    name,
    link: {
      label: link.label,
      state: linkState.kind,
      message: 'message' in linkState ? linkState.message : undefined,
    },
    line: terminal.status.statusRow,
    fields: terminal.status.statusFields,
    lamps: terminal.status.lamps,
    conditions: terminal.status.conditions.map(({ label, explanation }) => ({ label, explanation })),
  };
}

function setupOf({ session: { terminal, table }, memory }: WatchedTerminal): PanelSetup {
  const { tabs, keys } = terminal.setup.current;
  return {
    settings: terminal.setup.switches,
    columns: terminal.status.size.columns,
    tabs,
    keys,
    customCodeCount: Object.keys(terminal.setup.customCodes).length,
    table: table && (table.content.name ?? basename(table.path ?? 'Untitled table')),
    hasUnsavedChanges: memory.hasUnsavedChanges,
    hasEmulationChanges: memory.hasEmulationChanges,
  };
}
