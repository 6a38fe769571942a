/** What a plan's schedule implies: why each step starts when it does, its slack, the crews' load, and delays. */
@NullMarked
package org.pitstop.analysis.schedule;

import org.jspecify.annotations.NullMarked;
