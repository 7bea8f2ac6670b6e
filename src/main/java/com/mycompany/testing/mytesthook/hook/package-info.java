/** Turns a hook request into an operation, and a verdict into the answer. */
@NullMarked
package com.mycompany.testing.mytesthook.hook;

import org.jspecify.annotations.NullMarked;
