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

const FRONT_MATTER = /^((?:\s|<!--[^]*?-->)*---)([^]*?\n)[ \t]*---/;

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

/** Splits a component into its scripts and its markup. */
export function blocksOf(code: string, framework: Framework): Blocks {
  const scripts: Script[] = [];
  const markup: Span[] = [];
  let start = 0;

  const frontMatter = framework === 'astro' && FRONT_MATTER.exec(code);
  if (frontMatter) {
    const [whole, fence, text] = frontMatter;
    scripts.push({ start: fence.length, end: fence.length + text.length, language: 'ts', isShared: true });
    start = whole.length;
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
