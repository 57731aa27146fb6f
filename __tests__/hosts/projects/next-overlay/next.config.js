const { withOql } = require('oql.macro/next');

const textLoader = require.resolve('./probe/text-loader.js');

// A configuration function with settings of its own for both bundlers, all of which withOql must keep.
module.exports = withOql(async () => ({
  reactCompiler: process.env.REACT_COMPILER === 'true',
  productionBrowserSourceMaps: true,
  typescript: { ignoreBuildErrors: true },
  experimental: { agentUpgrade: false },
  turbopack: { rules: { '*.words': { loaders: [textLoader], as: '*.js' } } },
  webpack(config) {
    config.module.rules.push({ test: /\.words$/, loader: textLoader });
    return config;
  },
}));
