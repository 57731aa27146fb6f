import babel from '@rolldown/plugin-babel';
import react, { reactCompilerPreset } from '@vitejs/plugin-react';
import oql from 'oql.macro/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [oql(), react(), babel({ presets: [reactCompilerPreset()] })],
  build: { rolldownOptions: { input: ['index.html', 'report.html'] } },
  resolve: { alias: { '~macros': `${import.meta.dirname}/macros` } },
});
