/** What the user edits and saves, its edits, and its validation into an instance. */
@NullMarked
package org.pitstop.document;

import org.jspecify.annotations.NullMarked;
