import { toByteString } from '../../basics';
import type { Terminal } from '../../emulator';
import type { CharacterSet } from './character-set';
import { COST } from './costs';
import type { Evidence } from './evidence';

const STROKES = '─│⎺⎻⎼⎽▒';

/** Judges the text that a terminal shows: its graphics, and what it makes of the bytes beyond ASCII. */
export class TextJudge {
  private readonly readsBeyondAscii: boolean;

  constructor(
    private readonly evidence: Evidence,
    private readonly status: Terminal['status'],
    private readonly characterSet: CharacterSet,
  ) {
    this.readsBeyondAscii = status.codes.readsBeyondAscii;
  }

  /** Takes a run of text that has just been written, and returns how many characters it has. */
  add(bytes: Uint8Array, start: number, end: number): number {
    if (this.readsBeyondAscii && (bytes[start] ?? 0) >= 0x80) {
      this.judgeCharacter(bytes.subarray(start, end));
      return 1;
    }
    this.evidence.cost += (end - start) * COST.character;
    if (this.characterSet !== 'ascii') this.judgeStripped(bytes, start, end);
    if (this.status.isInGraphics) this.judgeGraphics(bytes.subarray(start, end));
    return end - start;
  }

  private judgeGraphics(bytes: Uint8Array): void {
    for (const [index, byte] of bytes.entries())
      if (byte !== bytes[index - 2] && !STROKES.includes(this.status.glyphFor(byte) ?? ' '))
        this.evidence.cost += COST.symbol;
  }

  /** A character beyond ASCII is evidence if the stream's set is the terminal's. */
  private judgeCharacter(bytes: Uint8Array): void {
    const { evidence, characterSet } = this;
    const { readsUtf8 } = this.status.codes;
    const isSound = readsUtf8 ? bytes.length > 1 && characterSet === 'utf-8' : characterSet !== 'utf-8';
    evidence.cost += isSound ? COST.character : COST.fault;
    if (isSound) evidence.noteCode(readsUtf8 ? 'UTF-8 text' : 'CP437 text', 'control sequence');
    else evidence.noteMisreading(toByteString(bytes));
  }

  private judgeStripped(bytes: Uint8Array, start: number, end: number): void {
    const { evidence, characterSet } = this;
    let stripped = 0;
    for (let index = start; index < end; index++) stripped += (bytes[index] as number) >> 7;
    evidence.strippedCharacters += stripped;
    if (stripped === 0 || (characterSet !== 'utf-8' && characterSet !== 'cp437')) return;
    evidence.cost += stripped * (COST.fault - COST.character);
    evidence.noteMisreading(`${characterSet.toUpperCase()} text`, stripped);
  }
}
