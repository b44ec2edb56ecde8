import { css } from 'lit';

export const statusStyles = css`
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 12px;
    padding: 0 12px 4px;
  }
  .title,
  .keyboard,
  .notice,
  .keys {
    display: flex;
    flex: 0 0 100%;
    align-items: center;
    gap: 4px;
    min-width: 0;
  }
  .title > :is(h1, .muted) {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  h1 {
    margin: 0 4px 0 0;
    font-size: inherit;
    font-weight: 600;
  }
  .title .muted {
    flex: 1 1 4ch;
  }
  ergo-status-line {
    flex: 1 1 600px;
    min-width: 0;
  }
  .keyboard {
    flex: 1 1 auto;
  }
  .lamps {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 0 6px;
    margin: 0;
    padding: 0;
    font-size: 10px;
  }
  .lamps li {
    display: flex;
    align-items: center;
    gap: 4px;
    height: 16px;
    cursor: default;
  }
  .lamps .name {
    margin-right: 4px;
    white-space: nowrap;
  }
  /* Where a row of names would not fit, a lamp shows its name while it is lit. */
  @media (max-width: 599px) {
    .lamps:has(> :nth-child(3)) .muted .name {
      display: none;
    }
  }
  .bulb {
    width: 8px;
    height: 8px;
    border: 1px solid var(--vscode-descriptionForeground);
    border-radius: 50%;
  }
  li:not(.muted) .bulb {
    border-color: var(--vscode-charts-red);
    background: var(--vscode-charts-red);
  }
  .fold {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 0 2px 0 6px;
    border: 0;
    border-radius: 3px;
    background: none;
    color: inherit;
    font: 11px/20px var(--vscode-font-family);
    cursor: pointer;
  }
  .fold:hover {
    background: var(--vscode-toolbar-hoverBackground);
  }
  .keys {
    flex-wrap: wrap;
    gap: 2px;
    padding-bottom: 2px;
  }
  .keys button {
    flex: 1 0 auto;
    max-width: 90px;
    padding: 0 3px;
    border: 1px solid var(--vscode-keybindingLabel-border, var(--ergo-border));
    border-bottom-color: var(--vscode-keybindingLabel-bottomBorder, var(--ergo-border));
    border-radius: 3px;
    background: var(--vscode-keybindingLabel-background, transparent);
    color: var(--vscode-keybindingLabel-foreground);
    font: 10px/16px var(--vscode-font-family);
    cursor: pointer;
  }
  .keys button:hover {
    border-color: var(--vscode-focusBorder);
  }
  .notice {
    gap: 8px;
    padding: 4px 4px 4px 8px;
    border: 1px solid var(--vscode-inputValidation-warningBorder);
    border-radius: 2px;
    background: var(--vscode-inputValidation-warningBackground);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .notice vscode-button {
    flex: none;
  }
`;
