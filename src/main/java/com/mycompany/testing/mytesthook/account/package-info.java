/** Every AWS call: clients, retries, paging and the scan. Nothing here outlives one invocation. */
@NullMarked
package com.mycompany.testing.mytesthook.account;

import org.jspecify.annotations.NullMarked;
