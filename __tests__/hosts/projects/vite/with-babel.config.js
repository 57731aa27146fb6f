import babel from '@rolldown/plugin-babel';
import react, { reactCompilerPreset } from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [babel({ plugins: ['oql.macro/babel'], presets: [reactCompilerPreset()] }), react()],
});
