import { css } from 'lit';

/** The columns of the list of sequences. */
export const hexStyles = css`
  .row {
    display: grid;
    grid-template: 'offset time direction hex caret meaning' 100% / 7ch var(--time) 12px 4fr 3fr 5fr;
    column-gap: 8px;
    padding: 0 8px 0 12px;
    --time: 10ch;
  }
  .untimed .row {
    --time: 0px;
  }
  .row span {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .header .row span {
    color: inherit;
    font-family: var(--vscode-font-family);
    font-weight: 600;
  }
  .untimed .time {
    visibility: hidden;
  }
  .rest {
    display: contents;
  }
  .offset {
    grid-area: offset;
  }
  .time {
    grid-area: time;
    text-align: right;
  }
  .direction {
    grid-area: direction;
  }
  .hex {
    grid-area: hex;
  }
  .caret {
    grid-area: caret;
  }
  .meaning {
    grid-area: meaning;
    display: flex;
    align-items: center;
    font-family: var(--vscode-font-family);
  }
  .details:not(:empty) {
    flex: none;
    max-width: calc(100% - 3ch);
  }
  .time,
  .text .meaning,
  .narrow .hex {
    color: var(--vscode-descriptionForeground);
  }
  .meaning vscode-icon {
    flex: none;
    margin-right: 4px;
  }
  .row .unit {
    display: block;
    width: fit-content;
    max-width: 100%;
    padding: 0 3px;
    white-space: pre;
  }
  .unknown .meaning {
    font-weight: 600;
  }
  .unknown .meaning vscode-icon {
    color: var(--vscode-editorWarning-foreground);
  }
  .placeholder {
    grid-column: 1 / -1;
    width: 40%;
    height: 8px;
    border-radius: 4px;
    background: var(--vscode-descriptionForeground);
    opacity: 0.2;
  }

  .narrow .row {
    display: flex;
    column-gap: 4px;
    padding: 0 2px 0 8px;
  }
  .narrow :is(.offset, .time, .obvious) {
    display: none;
  }
  .narrow .caret {
    flex: none;
    max-width: 40%;
  }
  .narrow .text .caret {
    max-width: 75%;
  }
  /* Hex that does not fit beside a meaning wraps out of sight. */
  .narrow .rest {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    column-gap: 8px;
    height: 100%;
  }
  .narrow .rest > span {
    height: 100%;
    align-content: center;
  }
  .narrow .hex {
    margin-left: auto;
    font-size: 11px;
  }
`;
