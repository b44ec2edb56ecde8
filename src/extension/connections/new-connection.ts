import * as vscode from 'vscode';
import { terminalType } from '../../emulator';
import {
  FLOW_CONTROLS,
  type FlowControl,
  formatTarget,
  listSerialPorts,
  parseTarget,
  type Target,
} from '../../link';
import { resolveTerminal } from '../../tables';
import { asPlainMessage, showError, showInformation } from '../messages';
import { separator } from '../shared/picks';
import { requireTrust } from '../shared/trust';
import type { Connection } from './connection';
import type { Launch } from './launcher';
import { askForPrinter, describePrinter } from './printer';
import { namedConnections, saveConnection } from './settings';
import { pickTerminal } from './terminal-items';

const STEP = { title: 'New Connection', ignoreFocusOut: true };
/** The commonest first. */
const BAUD_RATES = [9600, 115_200, 19_200, 38_400, 57_600, 4800, 2400, 1200, 600, 300, 110];
const FLOW_ITEMS: Record<FlowControl, vscode.QuickPickItem> = {
  none: { label: 'None', description: 'right for a three-wire cable and most boards' },
  'xon-xoff': { label: 'XON/XOFF', description: 'Ctrl+S and Ctrl+Q on the data line' },
  'rts-cts': { label: 'RTS/CTS', description: 'hardware handshake in both directions' },
  dtr: { label: 'DTR', description: 'the terminal drops DTR while it is busy' },
};
const NETWORK_KINDS = [
  { scheme: 'telnet', label: 'Telnet', description: 'a SIMH console or telnetd', example: 'localhost:2323' },
  {
    scheme: 'tcp',
    label: 'Raw TCP',
    description: 'a port that passes bytes untouched',
    example: 'localhost:2001',
  },
  { scheme: 'ssh', label: 'ssh', description: 'with your own keys and configuration', example: 'user@host' },
];
const DESK_ADVICE = 'use ser2net and RFC 2217';
const WORD = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;

/** The fields that name a host, and a name to suggest for the connection. */
type Host = Promise<{ fields: Connection; suggestion: string } | undefined>;
type HostItem = vscode.QuickPickItem & { ask?: () => Host };

/** The guided pick, which saves its result to the settings. It asks for a terminal unless one is `chosen`. */
export async function askForConnection(
  context: vscode.ExtensionContext,
  chosen?: Connection,
): Promise<Launch | undefined> {
  requireTrust();
  const host = await askForHost(context);
  const terminal = host && (chosen ?? (await pickTerminal(context, STEP.title)));
  const name = terminal && (await askForName(host.suggestion));
  if (!host || name === undefined) return undefined;
  const entry = withoutUselessPrinter({ ...terminal, ...host.fields });
  if (name === '') return { entry };
  // The answers are still good for this once.
  await saveConnection(name, entry).catch((error: unknown) =>
    showError(`"${name}" opens, but was not saved. ${(error as Error).message}`),
  );
  return { name, entry };
}

/** The list comes back after its printer option has been answered. */
async function askForHost(context: vscode.ExtensionContext): Host {
  for (let options: Connection = {}; ;) {
    const printer: HostItem = {
      iconPath: new vscode.ThemeIcon('output'),
      label: 'Printer…',
      description: `now ${describePrinter(options.printer)}`,
    };
    const kind = await vscode.window.showQuickPick(hostItems(printer), {
      ...STEP,
      placeHolder: 'Where is the host?',
    });
    if (kind !== printer) {
      const host = await kind?.ask?.();
      return host && { ...host, fields: { ...host.fields, ...options } };
    }
    options = (await askForPrinter(context, options.printer)) ?? options;
  }
}

/** The printer is chosen before the terminal, which may have no port for it. */
function withoutUselessPrinter(entry: Connection): Connection {
  const { printer, ...rest } = entry;
  if (printer === undefined || entry.terminal === undefined) return entry;
  const { model } = terminalType(resolveTerminal(entry.terminal).terminal);
  if (model.printerPort) return entry;
  showInformation(`The ${model.name} has no printer port, so the connection has no printer.`);
  return rest;
}

async function hostItems(printer: HostItem): Promise<HostItem[]> {
  const ports = await listSerialPorts().catch((error: unknown) => {
    showError(error);
    return [];
  });
  const item = (icon: string, label: string, description: string, ask: () => Host): HostItem => ({
    iconPath: new vscode.ThemeIcon(icon),
    label,
    description,
    ask,
  });
  const otherPort = ports.length > 0 ? 'one that is not listed' : 'none was found, so type its path';
  return [
    separator('network'),
    ...NETWORK_KINDS.map((kind) => item('globe', kind.label, kind.description, () => askForAddress(kind))),
    item('globe', 'RFC 2217', 'a serial port behind a server such as ser2net', askForRemotePort),
    ...(process.platform === 'win32'
      ? []
      : [
          separator('local'),
          item('terminal', 'Command', 'a program, such as a CP/M emulator', askForCommand),
          item('vm', 'Unix Socket', 'the console of a QEMU or VirtualBox machine', askForSocket),
        ]),
    separator('options'),
    printer,
    // These come last, because Linux can list dozens.
    separator(vscode.env.remoteName ? 'serial ports of the remote machine' : 'serial ports'),
    ...(vscode.env.remoteName
      ? [item('info', 'An Adapter on Your Desk…', DESK_ADVICE, askForRemotePort)]
      : []),
    ...ports.map(({ path, description }) =>
      item('plug', path, description, () => askForSerialLine({ kind: 'serial', path })),
    ),
    item('plug', 'Serial Port…', otherPort, askForPort),
  ];
}

async function askForPort(): Host {
  const path = await askFor('The path of the serial port, such as /dev/ttyUSB0 or COM3', (text) => {
    if (text === '') throw new Error('Type the path of the port.');
    return text;
  });
  return path === undefined ? undefined : askForSerialLine({ kind: 'serial', path });
}

async function askForRemotePort(): Host {
  const target = await askFor("The server's address, such as localhost:2001", (text) => {
    if (text === '') throw new Error('Type an address such as localhost:2001.');
    const typed = parseTarget(text.includes('://') ? text : `rfc2217://${text}`);
    if (typed.kind !== 'rfc2217') throw new Error('Type only the host and the port.');
    return typed;
  });
  return target && askForSerialLine(target);
}

function askForSocket(): Host {
  return askFor('The path of the socket, such as /tmp/console', (text) => {
    const link = formatTarget(parseTarget(`unix:${text.replace(/^unix:/, '')}`));
    return { fields: { link }, suggestion: link.replace(/^unix:(.*\/)?/, '') };
  });
}

async function askForSerialLine(port: Extract<Target, { kind: 'serial' | 'rfc2217' }>): Host {
  const speed = await vscode.window.showQuickPick(
    BAUD_RATES.map((baud) => ({ baud, label: `${baud} baud` })),
    { ...STEP, placeHolder: "The host's speed. Data bits and parity are in the terminal's set-up" },
  );
  if (!speed) return undefined;
  const handshake = await vscode.window.showQuickPick(
    FLOW_CONTROLS.map((flow) => ({ flow, ...FLOW_ITEMS[flow] })),
    { ...STEP, placeHolder: 'Flow control' },
  );
  if (!handshake) return undefined;
  const flow = handshake.flow === 'none' ? undefined : handshake.flow;
  const link = formatTarget({ ...port, baud: speed.baud, flow });
  const suggestion = port.kind === 'serial' ? port.path.replace(/^.*\//, '') : `${port.host}:${port.port}`;
  return { fields: { link }, suggestion };
}

function askForAddress({ scheme, example }: { scheme: string; example: string }): Host {
  return askFor(`The host's address, such as ${example}`, (text) => {
    if (text === '') throw new Error(`Type an address such as ${example}.`);
    const link = formatTarget(parseTarget(text.includes('://') ? text : `${scheme}://${text}`));
    return { fields: { link }, suggestion: link.replace(/^.*:\/\//, '') };
  });
}

function askForCommand(): Host {
  return askFor('The program and its arguments, with quotes around any that hold spaces', (text) => {
    if (text.replace(WORD, '').trim() !== '') throw new Error('A quote is not closed.');
    const command = (text.match(WORD) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
    if (!command[0]) throw new Error('Type the name of a program.');
    return { fields: { command }, suggestion: command[0].replace(/^.*\//, '') };
  });
}

function askForName(suggestion: string): Promise<string | undefined> {
  const taken = namedConnections();
  let free = suggestion;
  for (let count = 2; taken.has(free); count++) free = `${suggestion} (${count})`;
  const readName = (name: string): string => {
    if (taken.has(name)) throw new Error('A connection has this name already. Choose another.');
    return name;
  };
  return askFor(
    'A name to save it under in your settings, or nothing to connect without saving',
    readName,
    free,
  );
}

/** An input box that shows whatever `read` throws, and otherwise gives its result. */
async function askFor<Value>(
  prompt: string,
  read: (text: string) => Value,
  value?: string,
): Promise<Value | undefined> {
  const validateInput = (text: string): string | undefined => {
    try {
      read(text.trim());
      return undefined;
    } catch (error) {
      return asPlainMessage((error as Error).message);
    }
  };
  const text = await vscode.window.showInputBox({ ...STEP, prompt, value, validateInput });
  return text === undefined ? undefined : read(text.trim());
}
