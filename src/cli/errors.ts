/** The input is at fault: exit status 1. The message names the cause and the cure. */
export class InputError extends Error {}

/** The command line is at fault: exit status 2. */
export class UsageError extends Error {}
