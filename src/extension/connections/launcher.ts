import * as vscode from 'vscode';
import { DEFAULT_TERMINAL_ID, type Model, type Setup, terminalType, withEmulation } from '../../emulator';
import { createLink, parseTarget, type Target } from '../../link';
import {
  loadTableFile,
  requireSecondPort,
  switchesForLineEnd,
  switchesForLink,
  type TableInUse,
} from '../../session';
import { adviseOnTerminal, findTerminal, quote, resolveTable, resolveTerminal } from '../../tables';
import { savedSetups } from '../setups';
import { resolvePath, workingFolder } from '../shared/files';
import { requireTrust } from '../shared/trust';
import type { TerminalRequest } from '../terminals/terminals';
import { type Connection, NO_HOST, readConnection, readSwitches } from './connection';
import { giveOptions } from './host-options';
import { printerFor } from './printer';
import { connectionsProblem, hostOptions, namedConnections, shellProgram, shellVariables } from './settings';

/** What to open: a connection, still unchecked, and its name if it has one. */
export interface Launch {
  entry: unknown;
  name?: string;
}

/** Takes a connection's name or a terminal id. */
export function findLaunch(text: string): Launch {
  const connections = namedConnections();
  if (connections.has(text)) return { name: text, entry: connections.get(text) };
  if (findTerminal(text)) return { entry: { terminal: text } };
  const advice = connectionsProblem() ?? adviseOnTerminal(text, [...connections.keys()]);
  throw new Error(`There is no connection or terminal ${quote(text)}. ${advice}`);
}

/** The one way from a description to a terminal. `profileModel` serves when the description names none. */
export async function prepareTerminal(
  context: vscode.ExtensionContext,
  { entry, name }: Launch,
  profileModel = terminalType(DEFAULT_TERMINAL_ID).model,
): Promise<TerminalRequest> {
  try {
    return { name, ...(await requestFor(context, readConnection(entry), profileModel)) };
  } catch (cause) {
    if (name === undefined) throw cause;
    throw new Error(`Cannot open ${quote(name)} of "ergoterm.connections". ${(cause as Error).message}`, {
      cause,
    });
  }
}

async function requestFor(
  context: vscode.ExtensionContext,
  connection: Connection,
  profileModel: Model,
): Promise<TerminalRequest> {
  const target = permittedTarget(connection);
  const named = connection.terminal === undefined ? undefined : resolveTerminal(connection.terminal).table;
  const table =
    connection.table === undefined ? named && { content: named } : await loadTable(connection.table);
  const tableModel = table && terminalType(table.content.base).model;
  const { model, setup } = await startingSetup(context, connection, tableModel ?? profileModel);
  if (tableModel && model !== tableModel)
    throw new Error(`The ${model.name} has no Custom Mode. Use the ${tableModel.name}, or remove "table".`);
  if (connection.printer !== undefined) requireSecondPort(model, 'Remove "printer".');

  const { localEcho = hostOptions({}).localEcho || undefined } = connection;
  const { receivedLineEnd } = hostOptions(connection);
  const switches = {
    ...(receivedLineEnd === 'as-is' ? {} : switchesForLineEnd(receivedLineEnd)),
    ...(localEcho === undefined ? {} : { localEcho }),
    ...switchesForLink(model, target),
    ...readSwitches(model, connection.switches),
  };
  return { model, setup, table, switches, ...hostFor(context, connection) };
}

/** The connection's link and printer, which are not open yet. */
export function hostFor(
  context: vscode.ExtensionContext,
  connection: Connection,
): Pick<TerminalRequest, 'link' | 'printer' | 'closesWhenFinished'> {
  const target = permittedTarget(connection);
  const link = createLink(target, { stateDirectory: context.globalStorageUri.fsPath, cwd: workingFolder() });
  const printer = connection.printer === undefined ? undefined : printerFor(context, connection.printer);
  giveOptions(link, connection);
  return { link, printer, closesWhenFinished: target.kind === 'shell' && connection.command === undefined };
}

function permittedTarget(connection: Connection): Target {
  const target = targetOf(connection);
  if (target.kind !== 'none') requireTrust();
  return target;
}

function targetOf({ link, command, cwd, env }: Connection): Target {
  if (link !== undefined) return link === NO_HOST ? { kind: 'none' } : parseTarget(link);
  const program = command ? { command: command[0], args: command.slice(1) } : shellProgram();
  return { kind: 'shell', ...program, cwd: resolvePath(cwd ?? '.'), env: { ...shellVariables(), ...env } };
}

async function startingSetup(
  context: vscode.ExtensionContext,
  { terminal, setup: setupName }: Connection,
  defaultModel: Model,
): Promise<{ model: Model; setup: Setup }> {
  const type = terminal === undefined ? undefined : terminalType(resolveTerminal(terminal).terminal);
  const isModelAlone = terminal?.trim().toLowerCase() === type?.model.id;
  const emulation = isModelAlone ? undefined : type?.emulation.name;
  if (setupName === undefined) {
    const model = type?.model ?? defaultModel;
    return { model, setup: await savedSetups(context).powerUpSetup(model, emulation) };
  }
  const { model, setup } = await savedSetups(context).load(setupName);
  if (type && type.model !== model)
    throw new Error(`The set-up ${quote(setupName)} is for the ${model.name}. Remove "terminal" or "setup".`);
  const isAsSaved = emulation === undefined || emulation === setup.emulation;
  return { model, setup: isAsSaved ? setup : withEmulation(model, setup, emulation) };
}

/** Takes a table's name, or a path. */
async function loadTable(nameOrPath: string): Promise<TableInUse> {
  const isName = !/[/\\]/.test(nameOrPath) && (!nameOrPath.includes('.') || findTerminal(nameOrPath));
  if (isName) return { content: resolveTable(nameOrPath) };
  const path = resolvePath(nameOrPath);
  return { content: await loadTableFile(path), path };
}
