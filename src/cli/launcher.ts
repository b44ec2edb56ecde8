#!/usr/bin/env node
import { isAscii } from 'node:buffer';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

/**
 * `dist/cli.js`. It loads the program's parts with the bytecode that the build left beside them, which
 * saves a fifth of the start. Any other Node than the build's finds none, and compiles them as usual.
 */

interface Part {
  exports: unknown;
}
type PartBody = (exports: unknown, require: unknown, module: Part) => void;

const FOLDER = join(__dirname, 'cli');
const BYTECODE_ENDING = `.${process.version}-${process.platform}-${process.arch}.bytecode`;

const requireOutside = createRequire(__filename);
const parts = new Map<string, Part>();
const scripts = new Map<string, Script>();

function requirePart(specifier: string): unknown {
  if (!specifier.startsWith('./')) return requireOutside(specifier);
  const loaded = parts.get(specifier);
  if (loaded) return loaded.exports;
  const part = { exports: {} };
  parts.set(specifier, part);
  compile(join(FOLDER, specifier))(part.exports, requirePart, part);
  return part.exports;
}
requirePart.resolve = requireOutside.resolve;

function compile(filename: string): PartBody {
  const bytecode = filename + BYTECODE_ENDING;
  const code = readFileSync(filename);
  const source = `(function (exports, require, module) {${code.toString(isAscii(code) ? 'latin1' : 'utf8')}\n})`;
  const script = new Script(source, {
    filename,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
  scripts.set(bytecode, script);
  return script.runInThisContext() as PartBody;
}

// The build sets this for a trial run, so that the bytecode holds the functions that a run needs.
if (process.env.ERGOTERM_SAVE_BYTECODE)
  process.on('exit', () => scripts.forEach((script, path) => writeFileSync(path, script.createCachedData())));

requirePart('./main.js');
