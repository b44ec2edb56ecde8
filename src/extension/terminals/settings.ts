import * as vscode from 'vscode';
import { type Phosphor, PHOSPHORS, SCREEN_STYLES, type ScreenLook } from '../../basics';
import type { Appearance, Backdrop } from '../../session';

/** The value of `ergoterm.<name>` if it is one of `allowed`, and otherwise the first of them. */
export function chosenSetting<const Value>(name: string, ...allowed: [Value, ...Value[]]): Value {
  const value = vscode.workspace.getConfiguration('ergoterm').get(name);
  return allowed.find((candidate) => candidate === value) ?? allowed[0];
}

const phosphor = (): Phosphor => chosenSetting('phosphor', ...PHOSPHORS);

export const screenLook = (): ScreenLook => ({
  phosphor: phosphor(),
  screenStyle: chosenSetting('screenStyle', ...SCREEN_STYLES),
});

export const appearance = (): Appearance => ({
  phosphor: phosphor(),
  safeGlyphs: chosenSetting('glyphs', 'safe', 'exact') === 'safe',
});

const LIGHT_THEMES = [vscode.ColorThemeKind.Light, vscode.ColorThemeKind.HighContrastLight];

/** What the mark of the screen's edge stands against, unless the user has turned it off. */
export function edgeBackdrop(): Backdrop | undefined {
  if (!chosenSetting('markScreenEdge', true, false)) return undefined;
  return LIGHT_THEMES.includes(vscode.window.activeColorTheme.kind) ? 'light' : 'dark';
}

const MAX_SCROLLBACK_LINES = 20_000;

/** As many lines as VS Code's terminal keeps. */
export function scrollbackLines(): number {
  const lines = vscode.workspace.getConfiguration('terminal.integrated').get<number>('scrollback');
  return Math.min(Math.max(Number(lines) || 1, 1), MAX_SCROLLBACK_LINES);
}

/** Whether terminals come back after a reload, as VS Code's own do. */
export const keepsTerminals = (): boolean =>
  vscode.workspace.getConfiguration('terminal.integrated').get('enablePersistentSessions') !== false;
