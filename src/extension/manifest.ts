import type * as vscode from 'vscode';

interface Manifest {
  contributes: {
    commands: { command: string }[];
    terminal: { profiles: { id: string }[] };
    keybindings: { when?: string }[];
    menus: Record<string, { when?: string }[]>;
    views: Record<string, { when?: string }[]>;
  };
}

export const PREFIX = 'ergoterm.';

/** The commands and the terminal profiles that package.json declares, without their prefix. */
export function declaredNames({
  extension,
}: vscode.ExtensionContext): Record<'commands' | 'profiles', string[]> {
  const { commands, terminal } = (extension.packageJSON as Manifest).contributes;
  return {
    commands: commands.map(({ command }) => command.slice(PREFIX.length)),
    profiles: terminal.profiles.map(({ id }) => id.slice(PREFIX.length)),
  };
}

/** The context keys of ours on which keybindings, menus and views depend. */
export function contextKeys({ extension }: vscode.ExtensionContext): Set<string> {
  const { keybindings, menus, views } = (extension.packageJSON as Manifest).contributes;
  const clauses = [keybindings, ...Object.values(menus), ...Object.values(views)]
    .flat()
    .map(({ when = '' }) => when);
  return new Set(clauses.join(' ').match(/(?<!= |\.)\bergoterm\.\w+/g));
}
