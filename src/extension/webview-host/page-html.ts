import { randomBytes } from 'node:crypto';

export interface PageSources {
  title: string;
  script: string;
  stylesheet: string;
  /** The origin that the page's own files come from. */
  cspSource: string;
}

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** An empty page that can run its own script, use its own styles and font, and reach nothing else. */
export function pageHtml({ title, script, stylesheet, cspSource }: PageSources): string {
  const nonce = randomBytes(16).toString('hex');
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${cspSource}`,
    `font-src ${cspSource}`,
    // The resize grip of <vscode-textarea> is a data: image.
    `img-src ${cspSource} data:`,
  ].join('; ');
  // <vscode-icon> looks the stylesheet up by this id, to link it into its shadow DOM.
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="UTF-8">
    <meta http-equiv="Content-Security-Policy" content="${escapeHtml(policy)}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${escapeHtml(title)}</title>
    <link id="vscode-codicon-stylesheet" rel="stylesheet" href="${escapeHtml(stylesheet)}">
  </head>
  <body>
    <script nonce="${nonce}" src="${escapeHtml(script)}"></script>
  </body>
</html>`;
}
