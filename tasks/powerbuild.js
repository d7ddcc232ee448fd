'use strict';

const { runTarget } = require('../src/main/node/grunt.js');

/** @param {IGrunt} grunt */
module.exports = (grunt) => {
  grunt.registerMultiTask('powerbuild', 'Bundles the entries in src into dest.', function () {
    const options = this.options({});
    void runTarget(grunt, this, 'powerbuild', ({ src, dest }) => ({
      ...options,
      ...(src && { entryPoints: src }),
      ...(dest && { output: dest }),
    }));
  });
};
