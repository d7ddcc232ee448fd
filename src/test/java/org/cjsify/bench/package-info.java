/** JMH benchmarks of the language compilers. */
package org.cjsify.bench;
