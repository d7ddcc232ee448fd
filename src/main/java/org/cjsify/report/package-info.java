/** Says what fills a bundle, as data or as a page. */
@NullMarked
package org.cjsify.report;

import org.jspecify.annotations.NullMarked;
