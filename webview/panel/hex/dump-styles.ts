import { css } from 'lit';

/** Each byte has a cell in two grids, the hex and the text. */
export const dumpStyles = css`
  .row {
    display: flex;
    column-gap: 8px;
    padding-left: 12px;
    --cell: 3ch;
  }
  .narrow .row {
    column-gap: 4px;
    padding-left: 8px;
    font-size: 11px;
    --cell: 2.65ch;
  }
  .outgoing {
    background: color-mix(in srgb, var(--vscode-charts-green) 7%, transparent);
  }
  .header {
    color: var(--vscode-descriptionForeground);
  }
  .offset {
    min-width: 6ch;
  }
  .bytes,
  .characters {
    display: grid;
    grid-auto-columns: var(--cell);
    flex: none;
    width: calc(var(--columns) * var(--cell));
  }
  .bytes > span {
    grid-row: 1;
    margin-right: 1px;
    text-align: center;
    word-spacing: calc(var(--cell) - 3ch);
  }
  .characters {
    margin-left: 6px;
    --cell: 1ch;
  }
  .characters > span {
    grid-row: 1;
  }
  .control.operation.unit {
    background: color-mix(in srgb, var(--vscode-charts-purple) 22%, transparent);
  }
  /* In high contrast, a frame round each narrow cell would hide the text. */
  .characters .operation.unit:not(.picked, .pointed) {
    outline: none;
  }
  .row .unit:is(.picked, .pointed) {
    outline: 1px solid var(--vscode-foreground);
  }
`;
