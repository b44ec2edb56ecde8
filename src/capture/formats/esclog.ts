import { EsclogReader } from '../esclog/reader';
import { escapeEvidence } from './escape-evidence';
import { certainIf, type Format } from './format';
import { LineReader } from './line-reader';

class StrictEsclogReader extends LineReader {
  private readonly reader = new EsclogReader();
  override readonly header = this.reader.header;

  protected readLine(text: string): void {
    const { event, problems } = this.reader.read(text);
    if (problems[0]) this.fail(problems[0].message, problems[0].start);
    if (event) this.emit(event);
  }
}

const HEADER_LINE = /^%(esclog\s+\d|terminal\s+[\w:]+$)/i;

export const esclog: Format = {
  title: 'Ergoterm log',
  recognise: (sample) =>
    certainIf(
      HEADER_LINE.test(sample.lines.find((line) => !line.startsWith('#')) ?? ''),
      'it starts with its header',
    ) ?? escapeEvidence(sample, /<ESC>(?=\S)/),
  createReader: () => new StrictEsclogReader(),
};
