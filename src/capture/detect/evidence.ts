const MAX_TALLIED = 200;
const MAX_EXAMPLE_LENGTH = 16;

/** How often each thing was met, by its name or its bytes. */
export type Tally = Map<string, number>;

/** What speaks for and against one terminal's reading of a stream. */
export class Evidence {
  /** In bits. */
  cost = 0;
  /** Operations beyond a Teletype's, by name. */
  readonly understood: Tally = new Map();
  /** The faults, as byte strings. */
  readonly misunderstood: Tally = new Map();
  codes = 0;
  /** How many of the codes are longer than one byte, and how many of those are ANSI's. */
  sequences = 0;
  controlSequences = 0;
  faults = 0;
  /** How many of the faults are ANSI's on an ANSI terminal, and how many the terminal took for something else. */
  wellFormedFaults = 0;
  misreadings = 0;
  /** Replies to codes that are no questions in ANSI's form, printer output, and states that look like a hang. */
  sideEffects = 0;
  /** Characters that are shown without their bit 7. */
  strippedCharacters = 0;

  noteCode(name: string, form: 'control' | 'sequence' | 'control sequence'): void {
    this.codes++;
    if (form !== 'control') this.sequences++;
    if (form === 'control sequence') this.controlSequences++;
    count(this.understood, name, 1);
  }

  noteFault(example: string, times = 1): void {
    this.faults += times;
    count(this.misunderstood, example.slice(0, MAX_EXAMPLE_LENGTH), times);
  }

  noteMisreading(example: string, times = 1): void {
    this.misreadings += times;
    this.noteFault(example, times);
  }
}

function count(tally: Tally, key: string, times: number): void {
  const before = tally.get(key);
  if (before !== undefined || tally.size < MAX_TALLIED) tally.set(key, (before ?? 0) + times);
}
