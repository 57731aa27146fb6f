// The wrong set-up: Babel runs on what Vue and Svelte have compiled.
import babel from '@rolldown/plugin-babel';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';

const late = { ...(await babel({ include: /\.(vue|svelte)$/, plugins: ['oql.macro/babel'] })), enforce: 'post' };

export default { plugins: [vue(), svelte({ configFile: false }), late] };
