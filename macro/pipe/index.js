module.exports = require('../../dist/hosts/macros.js').pipe;
