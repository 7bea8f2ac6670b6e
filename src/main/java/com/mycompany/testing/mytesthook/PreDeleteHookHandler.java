package com.mycompany.testing.mytesthook;

import com.mycompany.testing.mytesthook.account.Patience;
import com.mycompany.testing.mytesthook.hook.Action;

/** Runs before a resource or a stack is deleted. */
final class PreDeleteHookHandler extends EncryptionHookHandler {
    PreDeleteHookHandler() {
        super(Action.DELETE, Patience.STANDARD);
    }
}
