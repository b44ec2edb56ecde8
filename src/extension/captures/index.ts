import * as vscode from 'vscode';
import type { Move } from '../../capture/replay/moves';
import { registerCommand } from '../register-command';
import { askWhichFile, workspaceOrHome } from '../shared/file-dialogs';
import { resolvePath } from '../shared/files';
import type { Terminals } from '../terminals/terminals';
import { chooseDetected } from './detect';
import { openExample } from './examples';
import { captureFromText, clipboardText, convertCapture, selectedText } from './new-logs';
import { watchForMismatch } from './offer-emulation';
import { Recordings } from './recordings';
import { Viewers } from './viewers';

const MOVE_COMMANDS: Record<string, Move> = {
  stepForward: 'forward',
  stepBack: 'back',
  nextProblem: 'nextProblem',
  previousProblem: 'previousProblem',
};

export function activateCaptures(context: vscode.ExtensionContext, terminals: Terminals): void {
  const recordings = new Recordings(terminals);
  const viewers = new Viewers(context.extensionUri);
  context.subscriptions.push(
    recordings,
    viewers.register(),
    terminals.onDidCreate((terminal) => watchForMismatch(terminals, terminal)),
  );
  const commands: Record<string, (argument: unknown, more: unknown) => unknown> = {
    startRecording: (file, options) => recordings.start(file, options),
    stopRecording: () => recordings.stop(),
    openCapture: async (file) => {
      const uri = await chooseCapture(file);
      if (uri) await viewers.show(uri);
    },
    openPreview: async (file) => {
      await viewers.require(file);
    },
    openExample: (name) => openExample(context, viewers, name),
    captureFromClipboard: async () => captureFromText(viewers, await clipboardText()),
    captureFromSelection: () => captureFromText(viewers, selectedText()),
    convertCapture: (file, target) => convertCapture(viewers, file, target),
    detectTerminal: async (file) => chooseDetected(await viewers.require(file)),
    playOrPause: async () => (await viewers.require()).playhead.playOrPause(),
  };
  for (const [name, run] of Object.entries(commands)) registerCommand(context, name, run);
  for (const [name, move] of Object.entries(MOVE_COMMANDS))
    registerCommand(context, name, async () => (await viewers.require()).playhead.move(move));
}

async function chooseCapture(argument: unknown): Promise<vscode.Uri | undefined> {
  if (argument instanceof vscode.Uri) return argument;
  if (typeof argument === 'string') return vscode.Uri.file(resolvePath(argument));
  return askWhichFile({ title: 'Open Capture', folder: workspaceOrHome() });
}
