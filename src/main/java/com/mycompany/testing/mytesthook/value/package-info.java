/** An immutable tree whose nodes know their place in the file, and may be unknown or depend on what is unknown. */
@NullMarked
package com.mycompany.testing.mytesthook.value;

import org.jspecify.annotations.NullMarked;
