import oql from 'oql.macro/rollup';

export default { tsconfig: 'tsconfig.json', output: { file: 'out/bundle.js', sourcemap: true }, plugins: [oql()] };
