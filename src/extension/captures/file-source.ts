import { posix } from 'node:path';
import * as vscode from 'vscode';
import { CaptureError } from '../../capture/capture';
import { type FormatGuess, type FormatName, FORMATS, sniffFormat } from '../../capture/formats';
import { refuseOversize } from '../../capture/read-capture';
import { readFileTape } from '../../capture/replay/file-tape';
import { inTurns } from '../../capture/replay/turns';
import type { Notice } from '../../protocol/replay';
import { fileNameOf, isSameFile } from '../custom-mode/table-documents';
import { type CaptureSource, type LoadedCapture, type SourceListener, withTable } from './source';

const TIMING_SUFFIXES = ['.timing', '.tm', '.time', '.tim'];
const TIMING_NAMES = ['timing', 'timing.txt', 'timing.log', 'timingfile'];

async function readFile(uri: vscode.Uri): Promise<Uint8Array> {
  const { size, type } = await vscode.workspace.fs.stat(uri);
  if (!(type & vscode.FileType.File))
    throw new CaptureError('This is not an ordinary file. Choose one that is.');
  refuseOversize(size);
  return vscode.workspace.fs.readFile(uri);
}

/** A capture file of any format, which is only read. */
export class FileSource implements CaptureSource {
  /** The format in which the file was read last. */
  format: FormatName = 'raw';
  private chosenFormat: FormatName | undefined;
  private chosenTiming: vscode.Uri | undefined;
  private readonly watcher: vscode.FileSystemWatcher;

  constructor(
    readonly uri: vscode.Uri,
    private readonly listener: SourceListener,
  ) {
    this.watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(this.folder, '*'));
    const notice = (changed: vscode.Uri) => isSameFile(changed, uri) && listener.changed();
    this.watcher.onDidChange(notice);
    this.watcher.onDidCreate(notice);
  }

  async load(signal: AbortSignal): Promise<LoadedCapture> {
    const file = await readFile(this.uri);
    const guess = sniffFormat(file, fileNameOf(this.uri));
    const format = (this.format = this.chosenFormat ?? guess.format);
    if (format === 'script') return this.loadScript(file, signal);
    const notices = this.chosenFormat || guess.alternatives.length === 0 ? [] : [ambiguity(guess)];
    return withTable({ ...(await inTurns(readFileTape(file, format), signal)), notices }, this.uri);
  }

  chooseFormat(format: FormatName): void {
    this.chosenFormat = format;
    this.listener.changed();
  }

  async chooseTiming(): Promise<void> {
    const title = `Timing File of ${fileNameOf(this.uri)}`;
    const [chosen] = (await vscode.window.showOpenDialog({ title, defaultUri: this.folder })) ?? [];
    if (!chosen) return;
    this.chosenTiming = chosen;
    this.listener.changed();
  }

  dispose(): void {
    this.watcher.dispose();
  }

  private get folder(): vscode.Uri {
    return vscode.Uri.joinPath(this.uri, '..');
  }

  /** A timing file that cannot be read does not keep the typescript from being shown. */
  private async loadScript(file: Uint8Array, signal: AbortSignal): Promise<LoadedCapture> {
    const timing = this.chosenTiming ?? (await this.findTiming());
    const actions = [{ label: 'Choose Timing File…', request: { type: 'chooseTiming' } as const }];
    const read = async (severity: Notice['severity'], text: string, times?: Uint8Array) => ({
      ...(await inTurns(readFileTape(file, 'script', times), signal)),
      notices: [{ severity, text, actions }],
    });
    if (!timing) return read('info', 'No timing file was found beside this typescript.');
    try {
      return await read('info', `The times come from ${fileNameOf(timing)}.`, await readFile(timing));
    } catch (error) {
      signal.throwIfAborted();
      return read('warning', `${fileNameOf(timing)} is left out. ${(error as Error).message}`);
    }
  }

  private async findTiming(): Promise<vscode.Uri | undefined> {
    const { base, name } = posix.parse(this.uri.path);
    const entries = await vscode.workspace.fs.readDirectory(this.folder).then(undefined, () => []);
    const present = new Set(entries.map(([entry]) => entry).filter((entry) => entry !== base));
    const named = [base, name].flatMap((stem) => TIMING_SUFFIXES.map((suffix) => stem + suffix));
    const found = [...named, ...TIMING_NAMES].find((candidate) => present.has(candidate));
    return found === undefined ? undefined : vscode.Uri.joinPath(this.folder, found);
  }
}

function ambiguity({ format, alternatives, reason }: FormatGuess): Notice {
  return {
    severity: 'info',
    text: `Read as ${FORMATS[format].title}, ${format === 'raw' ? 'though' : 'because'} ${reason}.`,
    actions: alternatives.map((other) => ({
      label: `Read as ${FORMATS[other].title}`,
      request: { type: 'format', format: other },
    })),
  };
}
