/** The classes whose names the generator fixes, and the base that the three handlers share. */
@NullMarked
package com.mycompany.testing.mytesthook;

import org.jspecify.annotations.NullMarked;
