/** Reads JSON and YAML, evaluates what a template says, and yields changes. */
@NullMarked
package com.mycompany.testing.mytesthook.template;

import org.jspecify.annotations.NullMarked;
