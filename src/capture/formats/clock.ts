const DAY = 24 * 60 * 60 * 1000;

/** A time of day, with its hours, minutes and seconds as groups. */
export const TIME_OF_DAY = /(\d\d):(\d\d):(\d\d(?:\.\d+)?)/;

/** The time in a logger's stamp, in milliseconds: seconds since 1970, or a time of day with or without a date. */
export function parseStamp(stamp: string): number {
  const [, hours, minutes, seconds] = TIME_OF_DAY.exec(stamp) ?? [];
  if (hours === undefined) return 1000 * Number(stamp);
  const [, year, month, day] = /(\d{4})[-/](\d\d)[-/](\d\d)/.exec(stamp) ?? [];
  const date = year ? Date.UTC(Number(year), Number(month) - 1, Number(day)) : 0;
  return date + 1000 * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
}

/** Turns a logger's times into milliseconds since the first, which never run backwards. */
export class Clock {
  /** Whether a time was before the last, other than by passing midnight. */
  hasRunBackwards = false;
  private last: number | undefined;
  private elapsed = 0;

  at(time: number): number {
    const last = this.last ?? time;
    const step = last < DAY && time < last - DAY / 2 ? time + DAY - last : time - last;
    this.hasRunBackwards ||= step < 0;
    this.last = time;
    return this.after(Math.max(step, 0));
  }

  /** For a logger that gives the milliseconds since its last time. */
  after(delay: number): number {
    this.elapsed += delay;
    return Math.round(1000 * this.elapsed) / 1000;
  }
}
