import { posix } from 'node:path';
import * as vscode from 'vscode';
import {
  CapturePlayer,
  encodePng,
  rasterize,
  type Exporter,
  FORMATS,
  inTurns,
  type Replay,
  screenAsHtml,
  screenAsSvg,
  type Tape,
  TranscriptExporter,
  type Work,
  writeLog,
} from '../../capture';
import type { Frame } from '../../emulator';
import { AsciicastExporter } from '../../session';
import { askWhereToSave } from '../shared/file-dialogs';
import { exists, fileNameOf, folderOf, isSameFile, resolvePath } from '../shared/files';
import type { Viewer } from './viewer';
import type { Viewers } from './viewers';

/** An export is made in memory, since VS Code writes a file whole. */
const MAX_MEGABYTES = 256;

interface Target {
  label: string;
  detail: string;
  extension: string;
  make(viewer: Viewer, replay: Replay, signal: AbortSignal): Promise<string | Uint8Array>;
}

const wholeCapture =
  (Kind: new (player: CapturePlayer) => Exporter): Target['make'] =>
  ({ capture }, { tape, player }, signal) =>
    inTurns(exportTape(tape, new Kind(new CapturePlayer(capture.header)), player.obeysStates), signal);

const shownScreen =
  (draw: (frame: Frame) => string): Target['make'] =>
  ({ playhead }, replay) =>
    Promise.resolve(draw(replay.seek(playhead.shownOn(replay)).frame()));

const TARGETS = {
  text: {
    label: 'Plain text',
    detail: 'The whole capture, as the terminal showed it',
    extension: 'txt',
    make: wholeCapture(TranscriptExporter),
  },
  asciicast: {
    label: 'asciicast',
    detail: 'The whole capture with its times, for asciinema',
    extension: 'cast',
    make: wholeCapture(AsciicastExporter),
  },
  svg: {
    label: 'SVG',
    detail: 'This screen, as a picture',
    extension: 'svg',
    make: shownScreen(screenAsSvg),
  },
  png: {
    label: 'PNG',
    detail: 'This plot, as pixels',
    extension: 'png',
    async make({ playhead }, replay, signal) {
      const frame = replay.seek(playhead.shownOn(replay)).frame();
      if (!frame.plot) throw new Error('Only a plot is saved as a PNG. Export this screen as SVG.');
      return encodePng(await inTurns(rasterize(frame.plot), signal), frame);
    },
  },
  html: {
    label: 'HTML',
    detail: 'This screen, as a page',
    extension: 'html',
    make: shownScreen(screenAsHtml),
  },
  esclog: {
    label: 'Escape log',
    detail: 'A copy to edit, on the terminal that it is shown on',
    extension: 'esclog',
    make: ({ source, capture, file }, { tape }, signal) => {
      const comment = `Converted from ${fileNameOf(source.uri)}, read as ${FORMATS[file?.format ?? 'esclog'].title}.`;
      return inTurns(writeLog(tape, capture.header, comment), signal);
    },
  },
} satisfies Record<string, Target>;

/** Saves a capture, or the screen on show, in another form. `wanted` is a log's `Uri`, or `{ to, file }`. */
export async function exportCapture(viewers: Viewers, argument: unknown, wanted: unknown): Promise<void> {
  const viewer = await viewers.require(argument);
  const { capture, source, file } = viewer;
  const replay = await capture.requireWhole();
  const isPlot = replay.seek(viewer.playhead.shownOn(replay)).emulation.plotter !== undefined;
  const isLog = !file || file.format === 'esclog';
  const given = readRequest(wanted);
  const target = given?.target ?? (await askTarget(isLog, isPlot));
  if (!target) return;
  if (target === TARGETS.esclog && isLog) throw new Error('This capture is an .esclog already.');
  const uri = given?.uri ?? (await askFile(source.uri, target));
  if (!uri) return;
  if (isSameFile(uri, source.uri))
    throw new Error('That would replace the capture itself. Choose another name.');
  // Only the dialog asks before a file is replaced.
  if (given && (await exists(uri)))
    throw new Error(`${fileNameOf(uri)} exists already. Choose another name.`);

  const content = await make(viewer, target, `Writing ${fileNameOf(uri)}`);
  if (content === undefined) return;
  await vscode.workspace.fs.writeFile(uri, Buffer.from(content));
  if (target === TARGETS.esclog) await viewers.show(uri);
  else void offerToOpen(uri);
}

function readRequest(wanted: unknown): { target: Target; uri: vscode.Uri } | undefined {
  if (wanted instanceof vscode.Uri) return { target: TARGETS.esclog, uri: wanted };
  if (typeof wanted !== 'object' || wanted === null || !('to' in wanted)) return undefined;
  const target = Object.entries(TARGETS).find(([name]) => name === wanted.to)?.[1];
  const file = 'file' in wanted ? wanted.file : undefined;
  const uri = typeof file === 'string' ? vscode.Uri.file(resolvePath(file)) : file;
  if (target && uri instanceof vscode.Uri) return { target, uri };
  throw new Error(`Give a "file" to write, and as "to" one of: ${Object.keys(TARGETS).join(', ')}.`);
}

async function askTarget(isLog: boolean, isPlot: boolean): Promise<Target | undefined> {
  const items = Object.values(TARGETS)
    .filter((target) => (!isLog || target !== TARGETS.esclog) && (isPlot || target !== TARGETS.png))
    .map((target) => ({ target, label: target.label, description: target.detail }));
  return (await vscode.window.showQuickPick(items, { placeHolder: 'Export as' }))?.target;
}

function askFile(source: vscode.Uri, { label, extension }: Target): Promise<vscode.Uri | undefined> {
  const { name, ext } = posix.parse(source.path);
  return askWhereToSave(`${name}${ext === `.${extension}` ? '-export' : ''}.${extension}`, {
    folder: source.scheme === 'untitled' ? undefined : folderOf(source),
    filters: { [label]: [extension] },
  });
}

/** Undefined if the user cancels. */
async function make(viewer: Viewer, target: Target, title: string): Promise<string | Uint8Array | undefined> {
  // The capture may have been loaded again while a dialog was open.
  const replay = await viewer.capture.requireWhole();
  const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  return vscode.window.withProgress(options, (_progress, token) => {
    const work = new AbortController();
    token.onCancellationRequested(() => work.abort());
    return target.make(viewer, replay, work.signal).catch((error: unknown) => {
      if (!work.signal.aborted) throw error;
      return undefined;
    });
  });
}

function* exportTape(tape: Tape, exporter: Exporter, keepsStates: boolean): Work<string> {
  let text = '';
  for (const piece of tape.pieces(0, tape.length)) {
    if (piece.kind === 'state' && !keepsStates) continue;
    for (const part of exporter.add({
      ...tape.eventOf(piece),
      time: tape.isTimed ? piece.time : undefined,
    })) {
      text += part;
      if (text.length > MAX_MEGABYTES * 2 ** 20)
        throw new Error(`The export is over ${MAX_MEGABYTES} MB. "ergoterm convert" writes one of any size.`);
      yield;
    }
  }
  return text + exporter.finish();
}

async function offerToOpen(uri: vscode.Uri): Promise<void> {
  if (await vscode.window.showInformationMessage(`Saved ${fileNameOf(uri)}.`, 'Open'))
    await vscode.commands.executeCommand('vscode.open', uri);
}
