import oql from 'oql.macro/esbuild';

export default { format: 'esm', outDir: 'out', sourcemap: true, esbuildPlugins: [oql()] };
