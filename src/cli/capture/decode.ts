import { printable } from '../../basics';
import { CapturePlayer, charactersOf, inSlices, spellText } from '../../capture';
import { describeUnit, type Unit, unitMeaning } from '../../emulator';
import { write } from '../output';
import { type CaptureOptions, withCapture } from './open-capture';
import { UnitLister } from './unit-lister';

/** The listing can be a hundred times as long as the input, so it is written after this many bytes. */
const PIECE_LENGTH = 4096;

export function decode(file: string, options: CaptureOptions): Promise<void> {
  return withCapture(file, options, async ({ header, batches }, overrides) => {
    const player = new CapturePlayer(header, overrides);
    let listing = options.json ? '[' : '';
    const lister = new UnitLister(player.terminal, (unit, bytes) => {
      const characters = unit.kind === 'text' ? charactersOf(bytes, player.terminal) : undefined;
      listing += (options.json ? jsonEntry : textEntry)(unit, bytes, characters);
    });
    for await (const events of batches) {
      for (const event of events) {
        for (const slice of inSlices(event, PIECE_LENGTH)) {
          player.play(slice, lister);
          await write(listing);
          listing = '';
        }
      }
    }
    lister.finish();
    await write(options.json ? `${listing}\n]\n` : listing);
  });
}

function textEntry(unit: Unit, bytes: string, characters?: string): string {
  const meaning = printable(unitMeaning(unit)) + (characters ? `: ${characters}` : '');
  return `${String(unit.offset).padStart(8)}  ${spellText(bytes).padEnd(24)}  ${meaning}\n`;
}

function jsonEntry(unit: Unit, bytes: string, characters?: string): string {
  const { offset, length, name, kind, ...words } = describeUnit(unit);
  const entry = { offset, length, name, kind, text: spellText(bytes), characters, ...words };
  return `${offset === 0 ? '' : ','}\n${JSON.stringify(entry)}`;
}
