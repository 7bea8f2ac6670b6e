package com.mycompany.testing.mytesthook;

/** Tells the generated wrapper where the schema is. */
class Configuration extends BaseHookConfiguration {
    Configuration() {
        super("mycompany-testing-mytesthook.json");
    }
}
