module.exports = require('oql.macro/runtime');
