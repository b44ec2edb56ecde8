import * as vscode from 'vscode';
import { screenAsSvg } from '../../capture';
import type { Frame } from '../../emulator';
import type { FromPanel } from '../../protocol';
import { askWhereToSave } from '../shared/file-dialogs';
import { resume } from '../terminals/commands';
import { changeSetup } from './change-setup';
import type { WatchedTerminal, WatchedTerminals } from './watched-terminals';

/** Does what the user asked for in a page. */
export async function carryOut(request: FromPanel, terminals: WatchedTerminals): Promise<void> {
  switch (request.type) {
    case 'command':
      await vscode.commands.executeCommand(`ergoterm.${request.command}`);
      break;
    case 'bindCode':
      await vscode.commands.executeCommand('ergoterm.bindCode', request.code);
      break;
    case 'copy':
      await vscode.env.clipboard.writeText(request.text);
      break;
    case 'savePicture':
      await savePicture(request.png, terminals.current?.session.terminal.frame());
      break;
    case 'phosphor':
      await vscode.workspace.getConfiguration('ergoterm').update('phosphor', request.phosphor, true);
      break;
    case 'screenStyle':
      await vscode.workspace.getConfiguration('ergoterm').update('screenStyle', request.screenStyle, true);
      break;
    default:
      if (terminals.current) await operate(terminals.current, request);
  }
}

/** The file's name chooses the format. */
async function savePicture(png: Uint8Array, frame: Frame | undefined): Promise<void> {
  const uri = await askWhereToSave('screen.png', { filters: { 'PNG image': ['png'], 'SVG image': ['svg'] } });
  if (!uri) return;
  await vscode.workspace.fs.writeFile(
    uri,
    frame && /\.svg$/i.test(uri.path) ? Buffer.from(screenAsSvg(frame)) : png,
  );
}

async function operate(watched: WatchedTerminal, request: FromPanel): Promise<void> {
  const { session, traffic } = watched;
  switch (request.type) {
    case 'setup':
      await changeSetup(watched, request.change);
      break;
    case 'resume':
      resume(session);
      break;
    case 'specialKey':
      session.press(request.key);
      break;
    case 'key':
      if (session.linkState.kind === 'closed' && request.key === 'Enter') session.connect();
      else session.pressPcKey(request.key, request.repeat);
      break;
    case 'paste':
      session.paste(request.text);
      break;
    case 'lightPen':
      session.operate((terminal) => terminal.pointAt(request));
      break;
    case 'pauseTraffic':
      traffic.isPaused = request.isPaused;
      break;
    case 'clearTraffic':
      traffic.clear();
  }
}
