import { dirname, resolve } from 'node:path';
import type * as vscode from 'vscode';
import type { CaptureHeader } from '../../capture/capture';
import type { Tape } from '../../capture/replay/tape';
import type { Notice } from '../../protocol/replay';
import { loadTableFile } from '../../session/table-files';
import { resolvePath } from '../connections/launcher';

export interface LoadedCapture {
  tape: Tape;
  header: CaptureHeader;
  notices: Notice[];
}

export interface SourceListener {
  /** The capture has to be loaded again. */
  changed(): void;
  cursorMoved(): void;
}

/** Where a viewer's capture comes from. */
export interface CaptureSource {
  readonly uri: vscode.Uri;
  load(signal: AbortSignal): Promise<LoadedCapture>;
  dispose(): void;
}

/** The capture with the table that its header names, or with a notice of why not. */
export async function withTable(capture: LoadedCapture, uri: vscode.Uri): Promise<LoadedCapture> {
  const { header, notices } = capture;
  if (header.tablePath === undefined) return capture;
  const path =
    uri.scheme === 'untitled'
      ? resolvePath(header.tablePath)
      : resolve(dirname(uri.fsPath), header.tablePath);
  try {
    return { ...capture, header: { ...header, table: await loadTableFile(path) } };
  } catch (error) {
    const [fault] = (error as Error).message.split('\n');
    return {
      ...capture,
      notices: [...notices, { severity: 'error', text: `The table is left out. ${fault}` }],
    };
  }
}
