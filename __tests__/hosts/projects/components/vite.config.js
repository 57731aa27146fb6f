import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import oql from 'oql.macro/vite';
import { defineConfig } from 'vite';

// Listed last, to show that its place does not matter.
export default defineConfig({ build: { sourcemap: true }, plugins: [vue(), svelte({ configFile: false }), oql()] });
