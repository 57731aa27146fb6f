const withMdx = require('@next/mdx')();
const { withOql } = require('oql.macro/next');

const major = parseInt(require('next/package.json').version);
const { MDX_RS, TYPE_CHECK, OQL_INSIDE } = process.env;

const config = {
  pageExtensions: ['tsx', 'jsx', 'mdx'],
  experimental: { ...(MDX_RS && { mdxRs: true }), ...(major >= 16 && { agentUpgrade: false }) },
};
const oql = (given) => withOql(given, { typeCheck: Boolean(TYPE_CHECK) });

module.exports = OQL_INSIDE ? withMdx(oql(config)) : oql(withMdx(config));
