import oql from 'oql.macro/rollup';

export default {
  external: ['oql.macro/runtime'],
  output: { file: 'out/bundle.js', sourcemap: true },
  plugins: [oql()],
};
