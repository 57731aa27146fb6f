// Compiles each example with Babel as Node.js loads it: node -r ./examples/register.js examples/FILE.js
require('@babel/register')({
  cwd: __dirname,
  babelrc: false,
  configFile: false,
  plugins: ['macros', '@babel/plugin-transform-modules-commonjs'],
  presets: ['@babel/preset-typescript'],
  extensions: ['.js', '.ts'],
  // The cache does not notice a changed macro.
  cache: false,
});
