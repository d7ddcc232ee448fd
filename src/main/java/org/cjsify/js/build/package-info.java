/** What the language compilers share to make JavaScript trees: node factories and fresh names. */
@NullMarked
package org.cjsify.js.build;

import org.jspecify.annotations.NullMarked;
