import * as vscode from 'vscode';
import type { Commands } from '../commands';
import { HELP_PAGES } from '../contributions';
import type { Terminals } from '../terminals/terminals';
import { WALKTHROUGH } from './contributions';
import { openManual } from './manual';

/** In a window 1366 pixels wide, this leaves the terminal 80 columns even when the side bar opens. */
const TERMINAL_SHARE = 0.7;

/** What Get Started needs of the other features. */
interface Sources {
  whenRestored: () => Promise<void>;
  skipIntroduction: () => void;
}

const run = (command: string, ...args: unknown[]) => vscode.commands.executeCommand(command, ...args);

export function startWelcome(
  context: vscode.ExtensionContext,
  terminals: Terminals,
  { whenRestored, skipIntroduction }: Sources,
): Commands {
  const walkthrough = `${context.extension.id}#${WALKTHROUGH}`;

  /** Shows the walkthrough beside a terminal, which is a new ERGO 201 if none is open. */
  const getStarted = async () => {
    const canOpenTerminal = vscode.workspace.isTrusted;
    if (canOpenTerminal) await whenRestored();
    const { current } = terminals;
    await run('workbench.action.openWalkthrough', walkthrough, current !== undefined);
    if (current) terminals.show(current);
    if (current || !canOpenTerminal) return;
    skipIntroduction();
    await run('workbench.action.keepEditor');
    if (vscode.window.tabGroups.all.length === 1) {
      await run('workbench.action.newGroupLeft');
      const groups = [{ size: TERMINAL_SHARE }, { size: 1 - TERMINAL_SHARE }];
      await run('vscode.setEditorLayout', { orientation: 0, groups });
    }
    await run('workbench.action.focusFirstEditorGroup');
    await run('ergoterm.newTerminal', { terminal: 'ergo201' });
    await terminals.current?.opened;
    // VS Code locks a group that starts with a terminal, and files would then open in the narrow one.
    await run('workbench.action.unlockEditorGroup');
  };

  return {
    getStarted,
    openManual: (page) => openManual(context, page),
    ...Object.fromEntries(HELP_PAGES.map((page) => [`help.${page}`, () => openManual(context, page)])),
  };
}
