import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import { h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import SvelteRows from './Rows.svelte';
import VueRows from './Rows.vue';

const ROWS = /<output>4 3<\/output>\s*<output>6<\/output>/;

test('Vue', async () => expect(await renderToString(h(VueRows, { top: 3 }))).toMatch(ROWS));

test('Svelte', () => expect(render(SvelteRows, { props: { top: 3 } }).body).toMatch(ROWS));
