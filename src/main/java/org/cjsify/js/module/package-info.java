/** Tools for turning a file into a module: build-time constants and edits to its text. */
@NullMarked
package org.cjsify.js.module;

import org.jspecify.annotations.NullMarked;
