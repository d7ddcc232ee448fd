// A directory build resolves nothing, so whether the package is installed is known only when it runs.
try {
  module.exports = require('spider-channels' + '');
} catch (error) {
  if (error.code !== 'MODULE_NOT_FOUND') throw error;
  module.exports = require('cjsify:spider/channels.js');
}
