'use strict';

const { runTarget } = require('../src/main/node/grunt.js');

/** @param {IGrunt} grunt */
module.exports = (grunt) => {
  grunt.registerMultiTask('coffee_build', 'Builds src and main into dest.', function () {
    /** @type {import('../src/main/node/client.js').AnyOptions} */
    const options = this.options({});
    if (options.map === undefined) options.sourceMap ??= true;
    const base = options.src_base ?? options.srcBase ?? '.';
    void runTarget(grunt, this, 'cjsify', ({ src, dest }) => ({
      ...options,
      // Grunt's patterns can exclude, which the bundler's cannot.
      src: src ?? (options.src && grunt.file.expand({ cwd: base }, options.src)),
      dest: dest ?? options.dest,
    }));
  });
};
