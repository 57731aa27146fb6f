const { describeNextApp } = require('../support/next-app.js');

jest.setTimeout(900_000);

describe('Next.js 14', () =>
  describeNextApp(14, [
    // Its Turbopack compiles MDX only with the Rust compiler.
    ['dev --turbo', { MDX_RS: '1' }],
    ['dev', { OQL_INSIDE: '1' }],
    ['build', { TYPE_CHECK: '1' }],
    ['build', { TYPE_CHECK: '1', TYPO: '1' }],
  ]));

describe('Next.js 15', () =>
  describeNextApp(15, [
    ['dev', { MDX_RS: '1' }],
    ['build', {}],
    ['build --turbopack', { OQL_INSIDE: '1', TYPE_CHECK: '1' }],
  ]));

describe('Next.js 16', () =>
  describeNextApp(16, [
    ['build', {}],
    ['dev', { OQL_INSIDE: '1', MDX_RS: '1' }],
    ['build --webpack', { OQL_INSIDE: '1' }],
  ]));
