package com.mycompany.testing.mytesthook;

import com.mycompany.testing.mytesthook.account.Patience;
import com.mycompany.testing.mytesthook.hook.Action;

/** Runs before a resource, a stack or a change set is created. */
final class PreCreateHookHandler extends EncryptionHookHandler {
    PreCreateHookHandler() {
        super(Action.CREATE, Patience.STANDARD);
    }
}
