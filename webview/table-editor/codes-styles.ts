import { css } from 'lit';
import { editorStyles, listStyles } from './styles';

export const codesStyles = [
  editorStyles,
  listStyles,
  css`
    .tools {
      gap: 12px;
      padding: 8px 12px 4px;
    }
    vscode-checkbox {
      flex: none;
    }
    section:first-child {
      --lead-width: 32px;
    }
    section:last-child {
      flex-grow: 1.25;
    }
    .detail {
      flex: none;
      height: 54px;
      padding: 7px 12px;
      overflow-y: auto;
      border-top: 1px solid var(--ergo-border);
    }
    .detail .line {
      flex-wrap: wrap;
      gap: 2px 10px;
      margin-bottom: 2px;
    }
    .actions {
      margin-left: auto;
    }
    .switcher {
      display: none;
      gap: 4px;
      padding: 2px 12px 6px;
    }
    .switcher button {
      min-width: 0;
      padding: 2px 8px;
      border: 1px solid transparent;
      border-radius: 11px;
    }
    .switcher button[aria-pressed='true'] {
      border-color: var(--vscode-inputOption-activeBorder);
      background: var(--vscode-inputOption-activeBackground);
      color: var(--vscode-inputOption-activeForeground);
    }
    @container (width < 720px) {
      .switcher {
        display: flex;
      }
      section:not(.shown),
      h2 {
        display: none;
      }
      section + section {
        border: 0;
      }
      .detail {
        height: 76px;
      }
    }
    @container (width < 480px) {
      .tools {
        flex-wrap: wrap;
        justify-content: space-between;
        row-gap: 4px;
      }
      .tools input {
        flex-basis: 100%;
      }
      .switcher {
        gap: 0;
        padding-inline: 8px;
        font-size: 11px;
      }
      .switcher .aside {
        display: none;
      }
      .detail {
        height: 94px;
      }
    }
  `,
];
