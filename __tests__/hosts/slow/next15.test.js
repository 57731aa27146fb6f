const { describeNextApp } = require('../support/next-app.js');

jest.setTimeout(900_000);

describeNextApp(15, [['dev --turbopack', {}]]);
