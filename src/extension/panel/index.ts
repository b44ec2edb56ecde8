import * as vscode from 'vscode';
import type { PanelTab } from '../../protocol';
import type { Commands } from '../commands';
import { setupCommands } from '../setups/commands';
import type { ErgoTerminal } from '../terminals/ergo-terminal';
import type { Terminals } from '../terminals/terminals';
import { PanelViews } from './panel-views';
import { WatchedTerminals } from './watched-terminals';

const WAS_INTRODUCED = 'panel.wasIntroduced';

/** What a terminal's host has sent lately. */
export type RecentOutput = (terminal: ErgoTerminal) => Uint8Array;

export function startPanel(context: vscode.ExtensionContext, terminals: Terminals) {
  const watched = new WatchedTerminals(context, terminals);
  const panelViews = new PanelViews(context.extensionUri, watched);
  const skipIntroduction = () => void context.globalState.update(WAS_INTRODUCED, true);
  context.subscriptions.push(
    // The panel opens by itself only beside the very first terminal. After that, the layout is the user's.
    terminals.onDidChangeCurrent(() => {
      if (context.globalState.get(WAS_INTRODUCED)) return;
      skipIntroduction();
      void terminals.announced.then(() => panelViews.reveal(false));
    }),
  );
  /** Without a terminal there is no panel, and the side bar offers to open one. */
  const show = async (tab: PanelTab, takeFocus: boolean) => {
    await terminals.announced;
    if (terminals.current) await panelViews.show(tab, takeFocus);
    else await vscode.commands.executeCommand('ergoterm.showConnections');
  };
  const commands: Commands = {
    // Set-Up and Screen take keys. The hex view is there to be watched while typing goes on.
    showSetup: () => {
      watched.current?.session.visitSetup(() => undefined);
      return show('setup', true);
    },
    showHexView: () => show('hex', false),
    showScreen: () => show('screen', true),
    openScreenEditor: () => panelViews.openEditor(),
    copyScreenSelection: async (menu: unknown) => {
      const { ergotermSelection: text } = Object(menu) as { ergotermSelection?: unknown };
      if (typeof text === 'string') await vscode.env.clipboard.writeText(text);
    },
    saveTraffic: async () => (await import('./save-traffic')).saveTraffic(watched.requireCurrent()),
    ...setupCommands(context, watched),
  };
  const recentOutput: RecentOutput = (terminal) => watched.of(terminal).traffic.recentOutput;
  return { commands, panelViews, recentOutput, skipIntroduction };
}
