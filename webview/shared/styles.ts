import { css } from 'lit';

/**
 * The look of VS Code's own views, for any element: `static override styles = [baseStyles, css`…`]`.
 * The content security policy forbids style attributes, `styleMap` included; bind `.style=${text}` instead.
 */
export const baseStyles = css`
  :host,
  *,
  *::before,
  *::after {
    box-sizing: border-box;
  }
  * {
    scrollbar-color: var(--vscode-scrollbarSlider-background) transparent;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 1px solid var(--vscode-focusBorder);
    outline-offset: -1px;
  }
  h2,
  h3 {
    margin: 12px 0 6px;
    font-size: inherit;
    font-weight: 600;
  }
  h2 {
    font-size: 11px;
    text-transform: uppercase;
  }
  a {
    color: var(--vscode-textLink-foreground);
    text-decoration: none;
  }
  a:hover {
    color: var(--vscode-textLink-activeForeground);
    text-decoration: underline;
  }
  code,
  .mono {
    font-family: var(--ergo-mono);
  }
  kbd {
    padding: 0 4px;
    border: 1px solid var(--vscode-keybindingLabel-border, var(--ergo-border));
    border-radius: 3px;
    background: var(--vscode-keybindingLabel-background);
    color: var(--vscode-keybindingLabel-foreground);
    font: inherit;
  }
  .muted {
    color: var(--vscode-descriptionForeground);
  }
  .error {
    color: var(--vscode-errorForeground);
  }
  /* The warning colour is made for icons and squiggles. As text it is too faint in light themes. */
  .warning {
    color: color-mix(in srgb, var(--vscode-editorWarning-foreground) 60%, var(--vscode-foreground));
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    padding: 4px 8px;
  }
  .screen-reader-only {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: pre;
  }
`;
