module.exports = require('../unexpanded.js');
