// What the adapters hand to Vue, Svelte and Astro. slow/components.test.js runs the frameworks themselves.
const { decode } = require('@jridgewell/sourcemap-codec');
const { expandModule } = require('../../dist/hosts/expand-module.js');

const PIPE = "import pipe from 'pipe.macro';";
const OQL = "import oql from 'oql.macro';";

const expand = (extension, code) => expandModule(code, { filename: `/app/A.${extension}` });
const tight = (code) => code.replace(/\s/g, '');

function errorOf(extension, code) {
  try {
    expand(extension, code);
  } catch ({ code: kind, line, column }) {
    return `${kind} ${line}:${column}`;
  }
}

test.each([
  ['vue', '<template><p>a</p></template>\n<script setup lang="ts">\nSCRIPT\n</script>\n<style>p {}</style>'],
  ['vue', '<script setup lang="ts" generic="T extends Array<string>">SCRIPT</script>'],
  ['vue', "<!-- <script>pipe`|>`</script> -->\n<script\n  setup\n  lang='tsx'\n>SCRIPT</script >"],
  ['vue', '\uFEFF<script setup>\r\nSCRIPT\r\n</script>\r\n<template>é😀</template>\r\n'],
  ['svelte', '<svelte:head><script src="a.js" /></svelte:head>\n<script>SCRIPT</script>'],
  ['svelte', '<script>SCRIPT</script>\n<script type="application/ld+json">{ "a": "pipe.macro" }</script>'],
  ['svelte', '<script>SCRIPT</script>\n{@html "<script>" + a}'],
  ['svelte', '<script>\nSCRIPT // last\n</script>'],
  ['astro', '---\nSCRIPT\n---\n<p>---</p>'],
  ['astro', '---\nconst rule = `\n---\n`;\nSCRIPT\n---\n<p />'],
  ['astro', '---\nif (a) return b;\n---\n<script>SCRIPT</script>'],
])('only the script changes in the %s component %j', (extension, component) => {
  const { code } = expand(extension, component.replace('SCRIPT', `${PIPE} pipe\`f(1)\`;`));
  expect(tight(code)).toBe(tight(component.replace('SCRIPT', 'f(1);')));
});

test('a component that imports no macro is left alone', () => {
  expect(expand('vue', "<script>// 'oql.macro'\n</script><template>{{ oql`a` }}</template>")).toBeUndefined();
});

test('code keeps its line, and the source map leads to its column', () => {
  const lines = [
    '<p>top</p>',
    '<script>',
    OQL,
    'const rows = oql`from x in xs',
    '  orderby x.key',
    '  select x`;',
    '</script>',
    '<p>end</p>',
  ];
  const { code, map } = expand('svelte', lines.join('\n'));
  const output = code.split('\n');
  for (const word of ['top', 'key', 'end']) {
    const line = lines.findIndex((text) => text.includes(word));
    const column = output[line].search(new RegExp(`\\b${word}\\b`));
    expect(decode(map.mappings)[line]).toContainEqual([column, 0, line, lines[line].indexOf(word)]);
  }
});

test("two scripts share a macro's import, and no generated name", () => {
  const query = 'oql`from x in xs orderby x select x`';
  const { code } = expand('svelte', `<script module>${OQL} ${query};</script>\n<script>${query};</script>`);
  const locals = Array.from(code.matchAll(/ as ([\w$]+)/g), ([, name]) => name);
  expect(code).not.toMatch(/oql`|'oql\.macro'/);
  expect(locals.length).toBeGreaterThan(1);
  expect(locals.filter((name) => !name.startsWith('$'))).toEqual([...new Set(locals)]);
});

test('a mistake in a script is located in the component', () => {
  expect(errorOf('vue', `<template />\n<script>${OQL}\n oql\`from x in xs wheere x select x\`</script>`)).toBe(
    'unexpected-word 3:19',
  );
});

describe('markup', () => {
  const HEADS = {
    vue: `<script setup>${PIPE}</script>\n`,
    svelte: `<script>${PIPE}</script>\n`,
    astro: `---\n${PIPE}\n---\n`,
  };

  test.each([
    ['vue', '<template>{{ pipe`a |> f` }}</template>'],
    ['vue', '<template><li v-for="x in pipe(a, f)" /></template>'],
    ['vue', "<template><a :href='pipe (a, f)' /></template>"],
    ['vue', '<template><a @click="[...pipe<string>(a, f)]" /></template>'],
    ['vue', '<template lang="pug">a(:href="pipe(a, f)")</template>'],
    ['svelte', '{#each pipe`a |> f` as x}{x}{/each}'],
    ['svelte', '<a class="a {pipe(a, f)}">it\'s</a>'],
    ['svelte', '{#if a}{@const b = `${pipe(a, f)}`}{/if}'],
    ['astro', "{list.map((a) => <p>It's {pipe`a |> f`}, isn't it</p>)}"],
  ])('a macro is refused in the %s markup %s', (extension, markup) => {
    const line = HEADS[extension].split('\n').length;
    expect(errorOf(extension, HEADS[extension] + markup)).toBe(`macro-in-markup ${line}:${markup.indexOf('pipe') + 1}`);
  });

  test.each([
    ['vue', '<template><p title="pipe(a)">pipe`a` {{ "pipe(a)" }} {{ stream.pipe(a) }}</p></template>'],
    ['vue', '<template><code v-pre>{{ pipe`a` }}</code><!-- {{ pipe`a` }} --></template>'],
    ['svelte', "<p>pipe(a) {'pipe(a)'} {a?.pipe(b)} {pipeline(a)} {{ pipe: 1 }.pipe}</p>"],
    ['svelte', '{`a pipe`} {`${a} pipe(a) {`} pipe(a)'],
    ['svelte', '{/* pipe(a) */ b}'],
    ['astro', '{a && <p>The pipe (a tube) leaks</p>}\n<style>p { content: pipe(a) }</style>'],
  ])('the %s markup %s calls none', (extension, markup) => {
    expect(expand(extension, HEADS[extension] + markup).code).toContain(markup);
  });
});
