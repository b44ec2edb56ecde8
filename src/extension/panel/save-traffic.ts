import * as vscode from 'vscode';
import { trafficEsclog } from '../../session/traffic-esclog';
import { saveFile } from './save-file';
import type { WatchedTerminal } from './watched-terminals';

const CHOICES = [
  { label: 'Host output only', detail: 'Enough to replay the screen.', keepsSent: false },
  {
    label: 'Both directions',
    detail: '$(warning) Holds all that you typed, passwords too.',
    keepsSent: true,
  },
];

/** Saves what the hex view holds, and opens it. */
export async function saveTraffic({ session, traffic }: WatchedTerminal): Promise<void> {
  const { entries } = traffic;
  const choice = await vscode.window.showQuickPick(CHOICES, { placeHolder: 'What to save' });
  if (!choice) return;
  const kept = entries.filter(({ kind }) => choice.keepsSent || kind !== 'sent');
  const text = trafficEsclog(session.terminal.model, kept);
  const uri = await saveFile('traffic.esclog', { 'Escape log': ['esclog'] }, text);
  if (uri) await vscode.commands.executeCommand('vscode.open', uri);
}
