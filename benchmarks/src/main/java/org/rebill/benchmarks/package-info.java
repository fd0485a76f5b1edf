/** Times rebill beside plain work and its peers. Nothing else uses it. */
package org.rebill.benchmarks;
