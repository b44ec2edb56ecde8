import * as vscode from 'vscode';
import { type CaptureSummary, type FromReplay, replayProtocol, type ToReplay } from '../../protocol';
import { SYSTEM_TIMERS, Timer } from '../../session';
import { showError } from '../messages';
import { screenLook } from '../terminals/settings';
import { openPage, type PageChannel } from '../webview-host/open-page';
import { chooseDetected } from './detect';
import { FileSource } from './file-source';
import { LogSource } from './log-source';
import { OpenCapture } from './open-capture';
import { currentView, stepRows } from './page-state';
import { Playhead } from './playhead';
import type { CaptureSource, SourceListener } from './source';

/** In milliseconds: the wait for the next keystroke or write, and between two reports of progress. */
const RELOAD_DELAY = 100;
const PROGRESS_INTERVAL = 200;

export type SourceClass = new (uri: vscode.Uri, listener: SourceListener) => CaptureSource;
type Handlers = { [Request in FromReplay as Request['type']]: (request: Request) => unknown };

/** One replay page: a preview beside a log's text, or the viewer of a file. */
export class Viewer {
  readonly source: CaptureSource;
  readonly capture: OpenCapture;
  readonly playhead: Playhead;

  private readonly channel: PageChannel<ToReplay>;
  private readonly nextUpdate = new Timer(SYSTEM_TIMERS, () => this.update());
  private readonly nextProgress = new Timer(SYSTEM_TIMERS, () => this.update());
  private lastSummary = '';

  constructor(
    readonly panel: vscode.WebviewPanel,
    extensionUri: vscode.Uri,
    uri: vscode.Uri,
    Source: SourceClass,
  ) {
    const changed = () => this.nextUpdate.set(0);
    const cursorMoved = () => this.playhead.follow(this.log ? this.log.cursor : this.playhead.position);
    this.source = new Source(uri, { changed: () => this.capture.reload(RELOAD_DELAY), cursorMoved });
    this.capture = new OpenCapture(this.source, !this.log, { changed, loaded: cursorMoved });
    this.playhead = new Playhead(this.capture, { changed, arrived: (stretch) => this.log?.select(stretch) });
    this.channel = openPage(panel.webview, {
      extensionUri,
      protocol: replayProtocol,
      title: 'Capture',
      onReady: () => {
        this.lastSummary = '';
        this.update();
      },
      onMessage: (request) => void this.carryOut(request).catch(showError),
    });
    const subscriptions = vscode.Disposable.from(
      this.source,
      this.capture,
      this.channel,
      vscode.workspace.onDidChangeConfiguration(changed),
      panel.onDidChangeViewState(changed),
    );
    panel.onDidDispose(() => {
      subscriptions.dispose();
      this.playhead.stop();
      this.nextUpdate.clear();
      this.nextProgress.clear();
    });
    this.capture.reload();
  }

  get log(): LogSource | undefined {
    return this.source instanceof LogSource ? this.source : undefined;
  }

  get file(): FileSource | undefined {
    return this.source instanceof FileSource ? this.source : undefined;
  }

  /** A log names the terminal from then on if it can, so that its hovers and warnings agree with the preview. */
  async useTerminal(id: string): Promise<void> {
    const isWritten = await this.log?.writeTerminal(id);
    this.capture.showOn(isWritten ? undefined : id);
  }

  private async carryOut(request: FromReplay): Promise<void> {
    const { playhead, log, file, channel } = this;
    const { replay } = this.capture;
    const handlers: Handlers = {
      move: ({ move }) => playhead.move(move),
      seek: ({ position }) => playhead.seek(position),
      showStep: ({ index }) => playhead.seek(replay?.step(index)?.end ?? 0),
      findOrigin: async (cell) => {
        await log?.reveal();
        await playhead.goToOrigin(cell);
      },
      find: ({ text, direction }) => playhead.goToText(text, direction),
      playOrPause: () => playhead.playOrPause(),
      speed: ({ speed }) => (playhead.speed = speed),
      terminal: ({ id }) => this.useTerminal(id),
      format: ({ format }) => {
        playhead.follow(undefined);
        file?.chooseFormat(format);
      },
      stream: ({ stream }) => {
        playhead.follow(undefined);
        file?.chooseStream(stream);
      },
      chooseTiming: () => file?.chooseTiming(),
      showMistake: () => log?.showMistake(),
      bindCode: ({ code }) =>
        vscode.commands.executeCommand('ergoterm.bindCode', code, this.source.uri.toString()),
      detect: () => chooseDetected(this),
      export: () => vscode.commands.executeCommand('ergoterm.convertCapture', this.source.uri),
      wantRows: ({ purpose, start, end }) =>
        channel.post({ type: 'rows', purpose, rows: replay ? stepRows(replay, start, end) : [] }),
      copy: ({ text }) => vscode.env.clipboard.writeText(text),
    };
    await handlers[request.type](request as never);
  }

  private update(): void {
    this.nextUpdate.clear();
    if (!this.panel.visible) return;
    const summary = this.summary();
    if (JSON.stringify(summary) !== this.lastSummary) this.channel.post({ type: 'summary', summary });
    this.lastSummary = JSON.stringify(summary);
    const view = currentView(this.capture, this.playhead);
    if (view) this.channel.post({ type: 'view', view });
    if (this.capture.isBusy) this.nextProgress.set(PROGRESS_INTERVAL);
  }

  private summary(): CaptureSummary {
    const { capture, playhead } = this;
    const { replay, version, notices } = capture;
    return {
      uri: this.source.uri.toString(),
      version,
      format: this.file?.format,
      terminal: replay && capture.terminal,
      notices,
      isBusy: capture.isBusy || playhead.isSearching,
      length: replay?.tape.length ?? 0,
      stepCount: replay?.stepCount ?? 0,
      problemCount: replay?.problemCount ?? 0,
      isTimed: replay?.tape.isTimed ?? false,
      isPlaying: playhead.isPlaying,
      speed: playhead.speed,
      look: screenLook(),
    };
  }
}
