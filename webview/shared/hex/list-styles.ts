import { css } from 'lit';

export const ROW_HEIGHT = 20;

/** What the list of sequences and the dump have in common. */
export const listStyles = css`
  :host {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
    font-size: 12px;
  }
  /* Size containment keeps the rows from stretching a list that was given no height. */
  .scroller {
    flex: 1;
    min-height: ${2 * ROW_HEIGHT}px;
    contain: size;
    overflow: hidden auto;
    overflow-anchor: none;
    user-select: none;
  }
  .scroller,
  .header {
    scrollbar-gutter: stable;
    scrollbar-width: thin;
  }
  .scroller:focus-visible:has(.active) {
    outline: none;
  }
  .window {
    position: sticky;
    top: 0;
    overflow: clip;
  }
  .row {
    align-items: center;
    height: ${ROW_HEIGHT}px;
    font-family: var(--ergo-mono);
    cursor: default;
    outline-offset: -1px;
  }
  .header {
    flex: none;
    overflow: hidden;
    border-bottom: 1px solid var(--ergo-border);
  }
  .offset,
  .received {
    color: var(--vscode-descriptionForeground);
  }
  .direction {
    display: flex;
    flex: none;
    width: 12px;
  }
  .sent {
    color: var(--vscode-charts-green);
  }
  vscode-icon {
    color: inherit;
  }
  .unit {
    border-radius: 3px;
    outline-offset: -1px;
    line-height: 16px;
    white-space: pre;
  }
  .operation.unit,
  .operation .unit {
    outline: 1px solid var(--vscode-contrastBorder, transparent);
    background: color-mix(in srgb, var(--vscode-textLink-foreground) 22%, transparent);
  }
  .unknown.unit,
  .unknown .unit {
    outline: 1px dashed var(--vscode-editorWarning-foreground);
    background: color-mix(in srgb, var(--vscode-editorWarning-foreground) 16%, transparent);
  }
  .cancelled.unit,
  .cancelled .unit {
    outline: 1px dotted var(--vscode-descriptionForeground);
  }
  .printer.unit,
  .printer .unit {
    font-style: italic;
  }
  .scroller .row:hover {
    background: var(--vscode-list-hoverBackground);
  }
  .scroller .row[aria-selected='true'] {
    background: var(--vscode-list-inactiveSelectionBackground);
    outline: 1px dotted var(--vscode-contrastActiveBorder, transparent);
  }
  .scroller:focus .row[aria-selected='true'] {
    background: var(--vscode-list-activeSelectionBackground);
    color: var(--vscode-list-activeSelectionForeground);
  }
  .scroller .row[aria-selected='true'] span {
    color: inherit;
  }
  .scroller:focus .row.active {
    outline: 1px solid var(--vscode-list-focusOutline, var(--vscode-focusBorder));
  }
  .detail {
    flex: none;
    max-height: 35%;
    padding: 4px 12px;
    overflow: auto;
    border-top: 1px solid var(--ergo-border);
    overflow-wrap: anywhere;
  }
  .detail vscode-button {
    float: right;
  }
  .detail code {
    margin-right: 12px;
    white-space: pre-wrap;
  }
  .resume {
    position: absolute;
    right: 12px;
    bottom: 4px;
    border-radius: 4px;
    background: var(--vscode-editorWidget-background);
  }
  .resume vscode-button::part(base) {
    padding: 0 6px;
    line-height: 18px;
  }
`;
