/** What belongs to one student: progress, preferences, and finding things in the course. */
@NullMarked
package org.texelscope.study;

import org.jspecify.annotations.NullMarked;
