import * as vscode from 'vscode';

/** Host bytes and file contents can get into messages, where VS Code would turn `[text](command:…)` into a link. */
export const asPlainMessage = (text: string): string => text.replaceAll('](', '] (');

export function showInformation(message: string): void {
  void vscode.window.showInformationMessage(asPlainMessage(message));
}

export function showError(error: unknown): void {
  void vscode.window.showErrorMessage(asPlainMessage(error instanceof Error ? error.message : String(error)));
}

/** Registers `ergoterm.<name>`. Whatever it throws is shown to the user. */
export function registerCommand(
  context: vscode.ExtensionContext,
  name: string,
  run: (...args: unknown[]) => unknown,
): void {
  const guarded = async (...args: unknown[]) => {
    try {
      return await run(...args);
    } catch (error) {
      showError(error);
      return undefined;
    }
  };
  context.subscriptions.push(vscode.commands.registerCommand(`ergoterm.${name}`, guarded));
}
