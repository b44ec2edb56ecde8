import type { Format } from './format';

const TIME = String.raw`\d\d:\d\d:\d\d(?:\.\d{3,6})?`;
const DELAY = String.raw`\d{1,5}\.\d{3}`;
const FORMS = [
  // tio; Tera Term's elapsed time has the days first.
  String.raw`(?:\d{1,4} )?${TIME}`,
  // minicom, Tera Term, and tio's iso8601.
  String.raw`\d{4}[-/]\d\d[-/]\d\d[ T]${TIME}Z?`,
  // Tera Term before 4.96.
  String.raw`[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d ${TIME} \d{4}`,
  // tio's epoch.
  String.raw`\d{10}\.\d{3,6}`,
  // minicom's delta.
  DELAY,
];
/** What a logger puts at the start of a line. */
export const STAMPED = new RegExp(String.raw`^\[(${FORMS.join('|')})\] `);
/** minicom's time once a second, which has a line of its own and no closing bracket. */
export const STAMP_LINE = new RegExp(String.raw`^\[(\d{4}-\d\d-\d\d ${TIME})\r?\n?$`);

const WHOLE_DELAY = new RegExp(`^${DELAY}$`);
/** Whether a stamp gives the seconds since the last. */
export const isDelay = (stamp: string): boolean => WHOLE_DELAY.test(stamp);

/** Logging may begin in the middle of a line, and minicom leaves the line after that bare as well. */
const MOST_BARE_LINES = 2;

/** Programs write whole seconds without a date themselves, and so they do the seconds since they started. */
function areLoggers(stamps: string[]): boolean {
  if (!stamps.every(isDelay)) return stamps.every(({ length }) => length > 'hh:mm:ss'.length);
  return stamps.some((stamp, index) => Number(stamp) < Number(stamps[index - 1] ?? 0));
}

export const timedLog: Format = {
  title: 'log with a time on each line',
  recognise({ text }) {
    const lines = text.split(text.includes('\n') ? /\n\r*/ : '\r').filter((line) => line.trim() !== '');
    if (lines.filter((line) => STAMP_LINE.test(line)).length > 1)
      return { strength: 'likely', reason: "some of its lines are minicom's times" };
    const stamps = lines.flatMap((line) => STAMPED.exec(line)?.[1] ?? []);
    const bare = Math.min(
      lines.findIndex((line) => STAMPED.test(line)),
      MOST_BARE_LINES,
    );
    if (stamps.length < (bare > 0 ? 2 : 1) || 2 * stamps.length < lines.length) return undefined;
    const isThroughout = stamps.length >= 0.9 * (lines.length - bare);
    return {
      strength: areLoggers(stamps) && isThroughout ? 'likely' : 'possible',
      reason: `its lines start with a time, such as [${stamps[0]}]`,
    };
  },
};
