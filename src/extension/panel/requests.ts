import * as vscode from 'vscode';
import type { FromPanel } from '../../protocol';
import { saveFile } from '../shared/file-dialogs';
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
      await saveFile('screen.png', { 'PNG image': ['png'] }, request.png);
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
