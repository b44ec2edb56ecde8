import { css } from 'lit';
import { editorStyles } from './styles';

export const pageStyles = [
  editorStyles,
  css`
    :host {
      --try-layout: 'bytes screen' auto 'units screen' minmax(0, 1fr) / minmax(0, 1fr) min(58%, 582px);

      --try-lead-width: 80px;
      display: flex;
      flex-direction: column;
      height: 100%;
      min-height: 420px;
    }
    header {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 6px 16px;
      padding: 10px 12px 2px;
    }
    .title {
      flex: 1 1 120px;
    }
    h1 {
      flex: 0 1 auto;
      margin: 0;
      font-size: 16px;
      font-weight: 600;
    }
    .use {
      min-height: 28px;
    }
    .use > vscode-icon {
      color: var(--vscode-testing-iconPassed);
    }
    nav {
      flex: none;
      padding: 0 12px;
      border-bottom: 1px solid var(--ergo-border);
    }
    [role='tablist'] {
      display: flex;
      align-items: center;
      flex: none;
      gap: 18px;
      white-space: nowrap;
    }
    [role='tab'] {
      margin-bottom: -1px;
      padding: 6px 0;
      border-bottom: 2px solid transparent;
      color: var(--vscode-descriptionForeground);
    }
    [role='tab'][aria-selected='true'] {
      border-color: var(--vscode-panelTitle-activeBorder, var(--vscode-focusBorder));
      color: inherit;
    }
    .notice {
      justify-content: flex-end;
      margin-left: 12px;
    }
    .problems {
      flex: none;
      max-height: 82px;
      margin: 0;
      padding: 4px 12px;
      overflow-y: auto;
      border-bottom: 1px solid var(--ergo-border);
      list-style: none;
    }
    .problems li {
      align-items: start;
      padding: 2px 0;
    }
    main,
    .trial {
      display: flex;
      flex-direction: column;
      min-height: 0;
    }
    main,
    [role='tabpanel'] {
      flex: 1;
    }
    .trial {
      border-top: 1px solid var(--ergo-border);
    }
    .trial h2 button {
      flex: 1;
      padding: 5px 8px;
    }
    ergo-try-box {
      height: 30vh;
    }
    .broken {
      display: grid;
      justify-items: start;
      align-content: start;
      gap: 12px;
      max-width: 760px;
      padding: 32px;
    }
    .broken .problems {
      max-height: none;
      padding: 0;
      border: 0;
    }
    ul[role='tabpanel'] {
      margin: 0;
      padding: 12px 12px 12px 30px;
      overflow-y: auto;
      line-height: 1.7;
    }
    @media (width < 720px) {
      :host {
        --try-layout: 'bytes bytes' auto 'units screen' minmax(0, 1fr) / minmax(0, 1fr) 45%;
        --try-lead-width: 48px;
      }
      header {
        column-gap: 8px;
      }
      .wide {
        display: none;
      }
    }
    @media (width >= 720px) {
      .narrow {
        display: none;
      }
    }
    @media (width >= 1450px) {
      :host {
        --try-layout: 'screen' auto 'bytes' auto 'units' minmax(0, 1fr) / minmax(0, 1fr);
      }
      main:has(ergo-try-box) {
        flex-direction: row;
      }
      .trial:has(ergo-try-box) {
        width: max(598px, 36%);
        border-top: 0;
        border-left: 1px solid var(--ergo-border);
      }
      ergo-try-box {
        flex: 1;
        height: auto;
      }
    }
  `,
];
