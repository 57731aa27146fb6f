// Tests use the macros directly, through the same babel-plugin-macros set-up that users have.
const transform = {
  '\\.test\\.js$': [
    'babel-jest',
    { babelrc: false, configFile: false, plugins: ['macros', '@babel/plugin-transform-modules-commonjs'] },
  ],
};

module.exports = {
  // Jest's cache does not notice a changed macro.
  cache: false,
  testTimeout: 120_000,
  projects: [
    {
      displayName: 'unit',
      cache: false,
      roots: ['__tests__'],
      testMatch: ['**/*.test.js'],
      testPathIgnorePatterns: ['/slow/'],
      transform,
    },
    { displayName: 'slow', cache: false, roots: ['__tests__'], testMatch: ['**/slow/**/*.test.js'], transform },
  ],
};
