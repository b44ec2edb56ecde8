import { type DocumentSymbol, type FoldingRange, SymbolKind } from 'vscode-languageserver';
import type { DecodedLog } from '../log/decoded-log';
import type { Survey } from '../log/survey';

export function outline({ document, received }: DecodedLog, { screens }: Survey): DocumentSymbol[] {
  return screens.map(({ offset, title }, index) => ({
    name: `Screen ${index + 1}${title && `: ${title.trim()}`}`,
    kind: SymbolKind.Namespace,
    range: document.rangeOf(offset, (screens[index + 1]?.offset ?? received.length) - offset),
    selectionRange: document.rangeOf(offset),
  }));
}

/** A line that two screens share goes to the second. */
export function foldingRanges(symbols: readonly DocumentSymbol[]): FoldingRange[] {
  const ranges = symbols.map(({ range }, index) => ({
    startLine: range.start.line,
    endLine: Math.min(range.end.line, (symbols[index + 1]?.range.start.line ?? Infinity) - 1),
  }));
  return ranges.filter(({ startLine, endLine }) => endLine > startLine);
}
