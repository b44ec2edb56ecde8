/** Wider fields are cut to this. */
const MAX_WIDTH = 99;

const TOKEN = /%(?:p[1-9]|[Pg][a-zA-Z]|'[^]'|\{\d+\}|(?::[-+# ]*|[# ]*)\d*(?:\.\d+)?[doxXs]|[^])|[^%]+/g;
const FORMAT = /^%:?([-+# ]*)(\d*)(?:\.(\d+))?([doxXs])$/;

const OPERATORS: Record<string, (a: number, b: number) => number | boolean> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  m: (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '=': (a, b) => a === b,
  '>': (a, b) => a > b,
  '<': (a, b) => a < b,
  A: (a, b) => a !== 0 && b !== 0,
  O: (a, b) => a !== 0 || b !== 0,
};

/** Runs the `%` codes of terminfo(5), as `tparm` does. */
export function expandParameters(template: string, given: readonly number[]): string {
  const parameters = [...given];
  const tokens = template.match(TOKEN) ?? [];
  const variables = new Map<string, number>();
  const stack: number[] = [];
  // Without %p, a string takes its parameters in order, as in termcap.
  const unnamed = template.includes('%p') ? [] : parameters;
  const pop = () => stack.pop() ?? unnamed.shift() ?? 0;
  const push = (value: number | boolean) => stack.push(Number(value) | 0);
  let output = '';
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as string;
    const [code, operand] = [token.charAt(1), token.slice(2)];
    const operator = OPERATORS[code];
    const format = FORMAT.exec(token);
    if (!token.startsWith('%')) output += token;
    else if (format) output += formatNumber(pop(), format);
    else if (operator) push(operator(...([pop(), pop()].reverse() as [number, number])));
    else if (code === '%') output += '%';
    else if (code === 'c') output += String.fromCharCode(pop() & 0xff);
    else if (code === 'p') push(parameters[Number(operand) - 1] ?? 0);
    else if (code === 'P') variables.set(operand, pop());
    else if (code === 'g') push(variables.get(operand) ?? 0);
    else if (code === "'") push(operand.charCodeAt(0));
    else if (code === '{') push(parseInt(operand));
    else if (code === '!') push(pop() === 0);
    else if (code === '~') push(~pop());
    else if (code === 'i') parameters.splice(0, 2, ...parameters.slice(0, 2).map((value) => value + 1));
    else if (code === 'e' || (code === 't' && pop() === 0)) index = endOfBranch(tokens, index);
  }
  return output;
}

/** The `%;` that ends the branch starting at `start` or, after `%t`, an earlier `%e`. */
function endOfBranch(tokens: string[], start: number): number {
  let depth = 0;
  for (let index = start + 1; index < tokens.length; index++) {
    const token = tokens[index];
    if (token === '%?') depth++;
    else if (token === '%;' && depth-- === 0) return index;
    else if (token === '%e' && depth === 0 && tokens[start] === '%t') return index;
  }
  return tokens.length;
}

function formatNumber(value: number, [, flags = '', width = '', precision = '', type]: string[]): string {
  const limited = (digits: string) => Math.min(Number(digits), MAX_WIDTH);
  const radix = type === 'o' ? 8 : type === 'x' || type === 'X' ? 16 : 10;
  const digits = value.toString(radix).padStart(limited(precision), '0');
  const text = type === 'X' ? digits.toUpperCase() : digits;
  if (flags.includes('-')) return text.padEnd(limited(width));
  return text.padStart(limited(width), width.startsWith('0') ? '0' : ' ');
}
