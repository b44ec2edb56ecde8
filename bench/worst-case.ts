import { parseCode, toBytes } from '../src/basics';
import { Attribute, createTerminal, MODELS, idOf, type Snapshot } from '../src/emulator';
import { type Figure, MEGABYTE } from './support/figure';
import { randomNumbers, repeated } from './support/workloads';

/** Searches each model for the slowest input that sends, prints and rings nothing. */

const SEARCH_BYTES = 8 * 1024;
const MEASURED_BYTES = 512 * 1024;
/** The first look is rough, so this many of its slowest inputs are measured again. */
const FINALISTS = 8;
const ROUNDS = 3;

/** What each row of the page holds at the start: pairs of text and attributes. */
const SCENES: Record<string, [text: string, attributes: number][]> = {
  'full of text': [['x'.repeat(80), 0]],
  'all protected': [['x'.repeat(80), Attribute.dim]],
  'a form': Array.from({ length: 8 }, (_, field) => ['x'.repeat(10), field % 2 ? 0 : Attribute.dim]),
};

interface Input {
  id: string;
  name: string;
  state: Snapshot;
  bytes: Buffer;
}

function statesOf(id: string): [name: string, state: Snapshot][] {
  const fresh = createTerminal(id).snapshot();
  const protects = Object.values(createTerminal(id).status.codes.bindings).some(({ name }) =>
    /(Protect|Format) (Mode|On)/.test(name),
  );
  return Object.entries(SCENES).flatMap(([scene, row]) => {
    const runs = row.map(([text, attributes]) => ({ text, attributes, font: 0 }));
    const lines = Array.from({ length: 24 }, () => ({ runs, size: 'single' as const }));
    const pages = [{ row: 11, column: 35, pendingWrap: false, lines }];
    const state = (protect: boolean) => ({ ...fresh, pages, settings: { ...fresh.settings, protect } });
    if (scene === 'full of text') return [[scene, state(false)]];
    return protects ? [[`${scene}, in protect mode`, state(true)]] : [];
  });
}

function inputsOf(id: string): Input[] {
  const random = randomNumbers();
  const codes = Object.entries(createTerminal(id).status.codes.bindings)
    // What repeats a character has output: it writes as much text as it is asked to.
    .filter(([, { name }]) => !/^(Duplicate|Repeat) Character$/.test(name))
    .flatMap(([code, { takes }]): [string, string][] => {
      const bytes = /^CSI .$/.test(code) ? `\x1b[99${code.slice(-1)}` : parseCode(code);
      const whole =
        bytes + '1'.repeat(takes?.count ?? 0) + (/^(OSC|DCS|APC|PM|SOS)/.test(code) ? '\x1b\\' : '');
      // A character between two codes keeps the second from finding its work done.
      return [
        [code, whole],
        [`${code} and a character`, `${whole}y`],
      ];
    });
  const noise = Buffer.from(Array.from({ length: MEASURED_BYTES }, () => random(256)));
  return statesOf(id).flatMap(([scene, state]) => [
    { id, name: `random bytes on ${scene}`, state, bytes: noise },
    ...[['text', 'y'] as const, ...codes].map(([name, text]) => ({
      id,
      name: `${name} on ${scene}`,
      state,
      bytes: Buffer.from(toBytes(text)),
    })),
  ]);
}

/**
 * In MB for a second of CPU time. Infinity for a code that has output. Random bytes hold such codes, so
 * what they make the terminal send and print counts too.
 */
function speedOf({ id, name, state, bytes }: Input, length: number): number {
  let outputs = 0;
  const count = ({ length }: Uint8Array) => (outputs += length);
  const signal = () => outputs++;
  const terminal = createTerminal(id, { peripherals: { send: count, print: count, signal } });
  terminal.restore(state);
  const stream = repeated(bytes, length).subarray(0, length);
  const start = process.cpuUsage();
  terminal.write(stream);
  const { user, system } = process.cpuUsage(start);
  const speed = (stream.length + outputs) / MEGABYTE / ((user + system) / 1e6);
  return outputs > 0 && !name.startsWith('random') ? Infinity : speed;
}

const bestSpeed = (input: Input, length: number): number =>
  Math.max(...Array.from({ length: ROUNDS }, () => speedOf(input, length)));

function slowest(inputs: Input[], length: number): { input: Input; speed: number }[] {
  return inputs
    .map((input) => ({ input, speed: bestSpeed(input, length) }))
    .sort((a, b) => a.speed - b.speed);
}

export function run(): Promise<Figure[]> {
  const figures = MODELS.map((model) => {
    const inputs = model.emulations.flatMap((emulation) => inputsOf(idOf({ model, emulation })));
    const finalists = slowest(inputs, SEARCH_BYTES).slice(0, FINALISTS);
    const { input, speed } = slowest(
      finalists.map((finalist) => finalist.input),
      MEASURED_BYTES,
    )[0] as (typeof finalists)[number];
    return { name: `${input.id}: ${input.name}`, value: speed, unit: 'MB/s', target: '≥ 5' };
  });
  return Promise.resolve(figures);
}
