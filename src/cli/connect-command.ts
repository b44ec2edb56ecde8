import type { Command } from 'commander';

export const addConnectCommand = (program: Command): Command => program;
