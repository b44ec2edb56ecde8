type OptionState = 'off' | 'on' | 'asked-on' | 'asked-off';

/**
 * The options of one side of a connection, after RFC 1143. A request is kept apart from an
 * agreement, and neither an answer nor a request for the present state is answered, so nothing loops.
 */
export class TelnetOptions {
  private readonly states = new Map<number, OptionState>();

  constructor(
    private readonly supported: readonly number[],
    private readonly say: (option: number, on: boolean) => void,
  ) {}

  state(option: number): OptionState {
    return this.states.get(option) ?? 'off';
  }

  /** Returns whether there was anything to ask. */
  ask(option: number, on: boolean): boolean {
    if (this.state(option) !== (on ? 'off' : 'on')) return false;
    this.states.set(option, on ? 'asked-on' : 'asked-off');
    this.say(option, on);
    return true;
  }

  hear(option: number, on: boolean): void {
    const before = this.state(option);
    const agreed = on && before !== 'asked-off' && this.supported.includes(option);
    this.states.set(option, agreed ? 'on' : 'off');
    if (before === (on ? 'off' : 'on')) this.say(option, agreed);
  }
}
