#!/usr/bin/env node
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { expandParsed } from '../hosts/source/expand.js';
import { parseSource } from '../hosts/source/parse.js';

const HELP = `Usage: oql-expand FILE

Prints FILE with its queries, pipelines and toolkit macros expanded. TypeScript and JSX are kept.
The file's extension chooses the syntax; no Babel configuration is read.

Options:
  -h, --help     Show this help.
  -v, --version  Show the version.

Exits with 1 if the file cannot be read or compiled, and with 2 if the arguments are wrong.`;

const READ_FAILURES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ERR_ENCODING_INVALID_ENCODED_DATA: 'it is not UTF-8 text. Save it as UTF-8, which is what Babel reads',
};

function read(file: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(fs.readFileSync(file));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot read ${file}: ${READ_FAILURES[code] ?? message}.`, { cause: error });
  }
}

/** The text that the arguments ask for, or else the file to expand. */
function readArguments(args: string[]): { text: string } | { file: string } {
  const options = { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (values.help) return { text: HELP };
  if (values.version) {
    const manifest = JSON.parse(read(path.join(__dirname, '../../package.json'))) as { version: string };
    return { text: manifest.version };
  }
  if (positionals.length !== 1) throw new Error(`Expected one file, but got ${positionals.length}.`);
  return { file: positionals[0] };
}

function expand(file: string): string {
  const [code, filename] = [read(file), path.resolve(file)];
  const parsed = parseSource(code, filename, path.extname(file).slice(1));
  return expandParsed(parsed, code, { filename, retainLines: false }).code;
}

function main(args: string[]): number {
  let request: ReturnType<typeof readArguments> | undefined;
  try {
    request = readArguments(args);
    // Unlike a write to `process.stdout`, this ends quietly when a reader such as `head` closes the pipe.
    console.log('file' in request ? expand(request.file) : request.text);
    return 0;
  } catch (error) {
    console.error(`oql-expand: ${error instanceof Error ? error.message : String(error)}`);
    if (!request) console.error('Run `oql-expand --help` for its usage.');
    return request ? 1 : 2;
  }
}

process.exitCode = main(process.argv.slice(2));
