import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** Makes the Markdown of a staged extension work where it is read: in VS Code, without a repository. */

/** Code comes first, so that what looks like a link in it stays as it is. */
const CODE_OR_LINK = /```[^]*?```|`[^`\n]*`|(!?)\[((?:`[^`\n]*`|[^\]\n])*)\]\(([^)\s]+)\)/g;
const isLocal = (target: string): boolean => !/^(#|https?:|mailto:)/.test(target);

interface Link {
  whole: string;
  isPicture: boolean;
  label: string;
  target: string;
}

/** Replaces each link and picture that leads to a file. */
export const replaceLocalLinks = (markdown: string, replace: (link: Link) => string): string =>
  markdown.replace(CODE_OR_LINK, (whole, mark: string, label: string, target?: string) =>
    target && isLocal(target) ? replace({ whole, isPicture: mark === '!', label, target }) : whole,
  );

/** What .vscodeignore lets in of the files that a page may lead to. */
const SHIPPED = /^(docs|examples|schemas|syntaxes|tables|terminfo)\//;
/** vsce gives these other names. */
const RENAMED: Record<string, string> = { 'README.md': 'readme.md', LICENSE: 'LICENSE.txt' };

/** A link to a file that stays behind, such as a source file, becomes its label. */
export function mendManualLinks(folder: string): void {
  const pages = ['docs', 'examples'].flatMap((top) =>
    readdirSync(join(folder, top), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.md'))
      .map((file) => posix.join(top, file.replaceAll('\\', '/'))),
  );
  for (const page of pages) {
    const mended = replaceLocalLinks(readFileSync(join(folder, page), 'utf8'), ({ whole, label, target }) => {
      const path = posix.join(posix.dirname(page), target.replace(/#.*/, ''));
      const renamed = RENAMED[path];
      if (renamed) return `[${label}](${target.replace(path, renamed)})`;
      return SHIPPED.test(path) ? whole : label;
    });
    writeFileSync(join(folder, page), mended);
  }
}
