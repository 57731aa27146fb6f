module.exports = require('oql.macro').pipe;
