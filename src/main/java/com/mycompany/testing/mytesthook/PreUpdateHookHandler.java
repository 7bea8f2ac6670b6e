package com.mycompany.testing.mytesthook;

import com.mycompany.testing.mytesthook.account.Patience;
import com.mycompany.testing.mytesthook.hook.Action;

/** Runs before a resource or a stack is updated. */
final class PreUpdateHookHandler extends EncryptionHookHandler {
    PreUpdateHookHandler() {
        super(Action.UPDATE, Patience.STANDARD);
    }
}
