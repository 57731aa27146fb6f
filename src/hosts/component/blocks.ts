import { parse } from '@babel/parser';
import type { Span } from '../../text/span.js';

export type Framework = 'vue' | 'svelte' | 'astro';

export interface Script extends Span {
  language: string;
  /** Whether it shares its imports with the markup and the other such scripts. In Astro, only the front matter does. */
  isShared: boolean;
}

export interface Blocks {
  scripts: Script[];
  /** What lies outside scripts, styles and comments. */
  markup: Span[];
}

const OPENING_FENCE = /^(?:\s|<!--[^]*?-->)*---/;
const CLOSING_FENCE = /^[ \t]*---/gm;

const ATTRIBUTES = String.raw`(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*?)?`;
/** A tag counts only at the start of a line or after another tag, so that one in a string is passed over. */
const BLOCK = new RegExp(
  String.raw`<!--[^]*?-->|(?<=(?:^|>)[ \t\uFEFF]*)(<(script|style)${ATTRIBUTES}(?<!/)>)([^]*?)</\2\s*>`,
  'gm',
);

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(String.raw`\s${name}\s*=\s*["']?([^\s"'>]+)`).exec(tag)?.[1];

/** The language of a `<script>`, unless it is data or a language that compiles to JavaScript in another way. */
function languageOf(tag: string, framework: Framework): string | undefined {
  const type = attribute(tag, 'type');
  const name = attribute(tag, 'lang') ?? (type === 'module' ? undefined : type?.replace(/^\w+\//, ''));
  if (name === undefined) return framework === 'astro' ? 'ts' : 'js';
  const language = name.replace('typescript', 'ts').replace('javascript', 'js');
  return /^[jt]sx?$/.test(language) ? language : undefined;
}

function isWholeScript(text: string): boolean {
  try {
    parse(text, { sourceType: 'module', plugins: ['typescript', 'decorators'], errorRecovery: true });
    return true;
  } catch {
    return false;
  }
}

function frontMatterOf(code: string): Span | undefined {
  const start = OPENING_FENCE.exec(code)?.[0].length;
  if (start === undefined) return undefined;
  const ends = Array.from(code.matchAll(CLOSING_FENCE), ({ index }) => index).filter((end) => end > start);
  // A line of dashes may also stand in a template literal or a comment.
  const end = (ends.length > 1 && ends.find((end) => isWholeScript(code.slice(start, end)))) || ends[0];
  return end === undefined ? undefined : { start, end };
}

/** Whether `code` is a component with scripts, and not the JavaScript that its compiler has made of it. */
export function isComponent(code: string, language: string): language is Framework {
  const isFramework = language === 'vue' || language === 'svelte' || language === 'astro';
  return isFramework && blocksOf(code, language).scripts.length > 0;
}

/** Splits a component into its scripts and its markup. */
export function blocksOf(code: string, framework: Framework): Blocks {
  const scripts: Script[] = [];
  const markup: Span[] = [];
  let start = 0;

  const frontMatter = framework === 'astro' && frontMatterOf(code);
  if (frontMatter) {
    scripts.push({ ...frontMatter, language: 'ts', isShared: true });
    start = frontMatter.end;
  }
  for (const block of code.matchAll(Object.assign(new RegExp(BLOCK), { lastIndex: start }))) {
    const [whole, tag, name, text] = block;
    markup.push({ start, end: block.index });
    start = block.index + whole.length;
    const language = name === 'script' ? languageOf(tag, framework) : undefined;
    if (!language) continue;
    const first = block.index + tag.length;
    scripts.push({ start: first, end: first + text.length, language, isShared: framework !== 'astro' });
  }
  return { scripts, markup: [...markup, { start, end: code.length }] };
}
