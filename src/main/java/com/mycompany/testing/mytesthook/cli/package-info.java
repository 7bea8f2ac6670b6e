/** The commands, and one class for each report format. */
@NullMarked
package com.mycompany.testing.mytesthook.cli;

import org.jspecify.annotations.NullMarked;
