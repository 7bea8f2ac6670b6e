/** Settings, rules and findings. Pure: what it needs to know of an account it asks through {@link Account}. */
@NullMarked
package com.mycompany.testing.mytesthook.policy;

import org.jspecify.annotations.NullMarked;
