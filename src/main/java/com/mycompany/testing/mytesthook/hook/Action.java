package com.mycompany.testing.mytesthook.hook;

/** What happens to a resource or a stack. */
public enum Action {
    CREATE,
    UPDATE,
    DELETE
}
