import { Ascii } from '../../basics';
import { type Position, type Terminal, type TerminalOptions, type Unit, visibleText } from '../../emulator';
import { isTelling } from '../../tables';
import type { Work } from '../turns';
import { CodeJudge } from './code-judge';
import { COST } from './costs';
import { Evidence } from './evidence';
import { Habits } from './habits';
import { LineEnds, type Motion } from './line-ends';
import { Margin } from './margin';
import type { Specimen } from './sample';
import { TextJudge } from './text-judge';
import { Width } from './width';

const BYTES_PER_PAUSE = 512;

/** Plays bytes on one terminal, and hands each unit to the judges, who find out how much sense they make there. */
export class Trial extends Evidence {
  readonly lineEnds = new LineEnds();
  readonly width = new Width();
  readonly habits: Habits;
  readonly margin: Margin;
  /** The text that the stream leaves on the screen. */
  screen = '';
  /** How many codes the terminal has. */
  readonly repertoire: number;
  readonly wrapsAtFirst: boolean;

  private readonly terminal: Terminal;
  private readonly bytes: Uint8Array;
  /** The same as a byte string. */
  private readonly stream: string;
  private readonly textJudge: TextJudge;
  private readonly codeJudge: CodeJudge;
  private judgedLength = 0;
  private cursor: Position = { row: 0, column: 0 };

  private constructor(create: (options: TerminalOptions) => Terminal, specimen: Specimen) {
    super();
    const notice = () => (this.codeJudge.hadSideEffect = true);
    this.terminal = create({ scrollbackLines: 1, peripherals: { send: notice, print: notice } });
    const { status } = this.terminal;
    this.repertoire = Object.keys(status.codes.bindings).length;
    this.wrapsAtFirst = status.settings.wrap;
    const { bytes, text } = status.codes.readsBeyondAscii ? specimen : specimen.period;
    this.bytes = bytes;
    this.stream = text;
    this.textJudge = new TextJudge(this, status, specimen.characterSet);
    this.codeJudge = new CodeJudge(this, status, this.stream);
    this.habits = new Habits(status);
    this.margin = new Margin(this.terminal);
  }

  static *run(create: (options: TerminalOptions) => Terminal, specimen: Specimen): Work<Trial> {
    const trial = new Trial(create, specimen);
    const { bytes, terminal } = trial;
    const annotator = terminal.annotate((unit) => trial.judge(unit));
    for (let start = 0; start < bytes.length; start += BYTES_PER_PAUSE) {
      yield;
      annotator.write(bytes, start, Math.min(start + BYTES_PER_PAUSE, bytes.length));
    }
    yield;
    // A code that never ends has explained nothing.
    trial.cost += (bytes.length - trial.judgedLength) * COST.character;
    trial.cost = specimen.isPlain ? 0 : trial.cost + trial.margin.cost + trial.habits.cost;
    trial.screen = terminal.frame().rows.map(visibleText).join('\n').trimEnd();
    yield;
    return trial;
  }

  private judge(unit: Unit): void {
    const before = this.cursor;
    const end = (this.judgedLength = unit.offset + unit.length);
    this.cursor = this.terminal.status.cursor;
    if (unit.kind === 'text') {
      this.margin.add('text', this.textJudge.add(this.bytes, unit.offset, end));
      this.width.add('text', this.cursor.column);
      this.lineEnds.add('text', this.stream.slice(unit.offset, end));
      return;
    }
    if (this.codeJudge.add(unit)) this.habits.addCode(unit, before);
    this.followCursor(unit, before);
  }

  private followCursor({ offset, length }: Unit, before: Position): void {
    const { row, column } = this.cursor;
    const code = this.stream.charCodeAt(offset) & 0x7f;
    const motion: Motion = code === Ascii.CR ? 'return' : code === Ascii.LF ? 'feed' : 'move';
    if (motion === 'move' && row === before.row && column === before.column) return;
    this.margin.add(motion);
    this.width.add(motion, column);
    // Logs have tabs, backspaces and clears too.
    if (motion === 'move' && ((length === 1 && !isTelling(code)) || row + column === 0)) return;
    this.lineEnds.add(motion);
    if (motion === 'move') this.habits.addMove();
  }
}
