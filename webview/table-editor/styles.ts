import { css } from 'lit';
import { baseStyles } from '../shared/styles';

/** What the parts of the table editor have in common. */
export const editorStyles = [
  baseStyles,
  css`
    :host {
      min-width: 0;
      min-height: 0;
    }
    p {
      margin: 0;
    }
    h2 {
      display: flex;
      align-items: center;
      gap: 6px;
      margin: 0;
      white-space: nowrap;
    }
    vscode-icon {
      flex: none;
      color: inherit;
    }
    vscode-button {
      flex: none;
    }
    input,
    textarea,
    select {
      min-width: 0;
      padding: 3px 6px;
      border: 1px solid var(--vscode-input-border, var(--ergo-border));
      border-radius: 3px;
      background: var(--vscode-input-background);
      color: var(--vscode-input-foreground);
      font: inherit;
      resize: none;
    }
    select {
      border-color: var(--vscode-dropdown-border);
      background: var(--vscode-dropdown-background);
      color: var(--vscode-dropdown-foreground);
    }
    ::placeholder {
      color: var(--vscode-input-placeholderForeground);
      font-family: var(--vscode-font-family);
    }
    button {
      display: inline-flex;
      align-items: center;
      gap: 4px;
      padding: 0;
      border: 0;
      background: none;
      color: inherit;
      font: inherit;
      text-align: start;
      text-transform: inherit;
      cursor: pointer;
    }
    .tool {
      display: inline-flex;
      flex: none;
      padding: 2px;
      border-radius: 4px;
      cursor: pointer;
    }
    .tool:hover {
      background: var(--vscode-toolbar-hoverBackground);
      outline: 1px dashed var(--vscode-toolbar-hoverOutline, transparent);
    }
    button.link {
      flex: none;
      color: var(--vscode-textLink-foreground);
    }
    button.link:hover {
      text-decoration: underline;
    }
    .line {
      display: flex;
      align-items: center;
      gap: 8px;
      min-width: 0;
    }
    .fill {
      flex: 1;
    }
    .clip {
      min-width: 0;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    .aside {
      font-weight: normal;
      text-transform: none;
      opacity: 0.8;
    }
    .code {
      flex: none;
      padding: 0 4px;
      border: 1px solid var(--vscode-contrastBorder, transparent);
      border-radius: 3px;
      background: color-mix(in srgb, currentColor 10%, transparent);
      font: 12px/16px var(--ergo-mono);
      white-space: pre;
    }
    .code.custom {
      border-color: var(--vscode-contrastActiveBorder, transparent);
      background: var(--vscode-button-background);
      color: var(--vscode-button-foreground);
      font-weight: 600;
    }
    .tag {
      flex: none;
      padding: 0 6px;
      border: 1px solid var(--vscode-contrastBorder, transparent);
      border-radius: 8px;
      background: var(--vscode-badge-background);
      color: var(--vscode-badge-foreground);
      font-size: 11px;
    }
    .remark {
      display: flex;
      gap: 6px;
      overflow-wrap: anywhere;
    }
    .remark vscode-icon {
      margin-top: 1px;
    }
    .remark vscode-icon[name='error'] {
      color: var(--vscode-editorError-foreground);
    }
    .remark vscode-icon[name='warning'] {
      color: var(--vscode-editorWarning-foreground);
    }
    .remark vscode-icon[name='info'] {
      color: var(--vscode-editorInfo-foreground);
    }
  `,
];

/** Lists side by side, each under its heading. */
export const listStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    container-type: inline-size;
  }
  .lists {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  section {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-width: 0;
  }
  section + section {
    border-left: 1px solid var(--ergo-border);
  }
  h2 {
    height: 26px;
    padding: 0 12px;
  }
`;
