import { basename } from 'node:path';
import { idOf } from '../../emulator/models';
import { conditionsOf } from '../../emulator/operator';
import { drawFrame, drawStatusRow } from '../../emulator/view/draw-frame';
import type { PanelSetup, PanelStatus, PanelTab, ToPanel } from '../../protocol/panel';
import { phosphor } from '../terminals/settings';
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
        isTransparent: terminal.settings.transparency,
      };
    case 'screen':
      return { type: 'screen', frame: drawFrame(terminal), phosphor: phosphor() };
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
    line: drawStatusRow(terminal),
    lamps: terminal.model.lamps(terminal),
    conditions: conditionsOf(terminal).map(({ label, explanation }) => ({ label, explanation })),
  };
}

function setupOf({ session: { terminal, table }, memory }: WatchedTerminal): PanelSetup {
  return {
    settings: terminal.settings,
    tabs: terminal.tabs.columns,
    keys: terminal.programmedKeys,
    customCodeCount: Object.keys(terminal.customCodes).length,
    table: table && (table.content.name ?? basename(table.path ?? 'Untitled table')),
    hasUnsavedChanges: memory.hasUnsavedChanges,
    hasEmulationChanges: memory.hasEmulationChanges,
  };
}
