// What `npm start` runs.
require('./register');
require('./flights/main');
