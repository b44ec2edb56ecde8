import type { Command } from 'commander';

export const addTableCommands = (program: Command): Command => program;
