import { readCsv } from './csv.js';
import { decode } from './decode.js';
import { readJson } from './json.js';

/** `notes` tells the user of everything that was left out or guessed. */
export interface Reading {
  value: unknown;
  notes: string[];
}

const FENCED = /^\s*```.*\n([^]*?)\n```\s*$/;

function isJson(name: string, text: string): boolean {
  if (/\.[ct]sv$/i.test(name)) return false;
  return /\.(\w*json|json[5cl])$/i.test(name) || /^\s*[[{]/.test(text);
}

export async function readFile(file: File): Promise<Reading> {
  const notes: string[] = [];
  try {
    const text = decode(new Uint8Array(await file.arrayBuffer()), notes)
      .replace(/\r\n?/g, '\n')
      // The fence's first line stays as an empty one, so that line numbers hold.
      .replace(FENCED, '\n$1');
    if (text.trim() === '') throw new Error('It is empty.');
    const value = isJson(file.name, text) ? readJson(text, notes) : readCsv(text, notes);
    if (Array.isArray(value))
      notes.unshift(`${value.length.toLocaleString('en')} row${value.length === 1 ? '' : 's'}.`);
    return { value, notes };
  } catch (error) {
    throw new Error(`Cannot read ${file.name}. ${(error as Error).message}`, { cause: error });
  }
}
