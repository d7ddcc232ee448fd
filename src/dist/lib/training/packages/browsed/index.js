module.exports = [require('os'), require('fs')];
//# sourceMappingURL=index.js.map
