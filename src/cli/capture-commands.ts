import type { Command } from 'commander';

export const addCaptureCommands = (program: Command): Command => program;
