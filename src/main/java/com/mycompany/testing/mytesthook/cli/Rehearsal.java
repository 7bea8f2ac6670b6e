package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.policy.Change;
import com.mycompany.testing.mytesthook.policy.Judge;
import com.mycompany.testing.mytesthook.policy.Operation;
import com.mycompany.testing.mytesthook.policy.Settings;
import com.mycompany.testing.mytesthook.template.Documents;
import com.mycompany.testing.mytesthook.template.Inputs;
import com.mycompany.testing.mytesthook.template.Template;
import com.mycompany.testing.mytesthook.value.Value;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Judges a made-up template while the arguments are parsed, since loading classes is most of what a check costs. */
final class Rehearsal extends Thread {
    private static final String TEMPLATE = """
            Resources:
              Data:
                Type: AWS::S3::Bucket
                Properties:
                  BucketEncryption:
                    ServerSideEncryptionConfiguration:
                      - ServerSideEncryptionByDefault: {SSEAlgorithm: 'aws:kms', KMSMasterKeyID: !Ref Jobs}
              Jobs: {Type: 'AWS::SQS::Queue'}
            """;

    @Override
    public void run() {
        List<Change> changes = Template.of(Documents.parse(TEMPLATE), new Inputs(Map.of(), true))
                .changesFrom(null);
        new Judge(Settings.from(Value.of(null)), new Operation(changes, Value.of(null), Set.of(), false, List.of()))
                .offline();
    }
}
