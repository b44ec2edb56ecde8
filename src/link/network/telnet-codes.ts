/** Commands, from RFC 854. Each follows IAC. */
export const SE = 240;
export const DATA_MARK = 242;
export const BRK = 243;
export const SB = 250;
export const WILL = 251;
export const WONT = 252;
export const DO = 253;
export const DONT = 254;
export const IAC = 255;
/** End of File, from RFC 1184, is the lowest command there is. */
export const LOWEST_COMMAND = 236;

/** Options, from RFCs 856, 857, 858, 1091 and 1073. */
export const BINARY = 0;
export const ECHO = 1;
export const SUPPRESS_GO_AHEAD = 3;
export const TERMINAL_TYPE = 24;
export const WINDOW_SIZE = 31;

/** The two messages of the terminal type option. */
export const TYPE_IS = 0;
export const TYPE_SEND = 1;

export const NUL = 0x00;
export const CR = 0x0d;
