import mdx from '@astrojs/mdx';
import { defineConfig } from 'astro/config';
import oql from 'oql.macro/vite';

export default defineConfig({ integrations: [mdx()], devToolbar: { enabled: false }, vite: { plugins: [oql()] } });
