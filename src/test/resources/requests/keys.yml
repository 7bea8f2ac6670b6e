cases:
  an allowed key:
    create: bucket
    is: *good
    settings: {<<: *kms, allowedKmsKeys: ['arn:aws:kms:*:123456789012:key/*', alias/team-*]}
    atMost: *noCalls
  an allowed alias:
    create: queue
    is: {KmsMasterKeyId: 'alias/team-jobs'}
    settings: {<<: *kms, allowedKmsKeys: ['arn:aws:kms:*:123456789012:key/*', alias/team-*]}
  a key of another account:
    create: bucket
    is:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - {<<: *kmsRule, ServerSideEncryptionByDefault: {SSEAlgorithm: 'aws:kms', KMSMasterKeyID: 'arn:aws:kms:us-west-2:999999999999:key/2'}}
    settings: {<<: *kms, allowedKmsKeys: ['arn:aws:kms:*:123456789012:key/*', alias/team-*]}
    fails: [kms-key-allowed]
    says: ['999999999999', alias/team-*]
  one foreign key for another:
    update: queue
    was: {KmsMasterKeyId: 'arn:aws:kms:us-west-2:999999999999:key/2'}
    is: {KmsMasterKeyId: 'arn:aws:kms:us-west-2:999999999999:key/23'}
    settings: {<<: *kms, allowedKmsKeys: ['arn:aws:kms:*:123456789012:key/*', alias/team-*]}
    fails: [kms-key-allowed]
  a foreign key that stays:
    update: queue
    was: {KmsMasterKeyId: 'arn:aws:kms:us-west-2:999999999999:key/2'}
    is: {KmsMasterKeyId: 'arn:aws:kms:us-west-2:999999999999:key/2'}
    settings: {<<: *kms, allowedKmsKeys: ['arn:aws:kms:*:123456789012:key/*', alias/team-*]}
    skips: [kms-key-allowed]
  a secret key cannot be matched:
    create: queue
    is: {KmsMasterKeyId: '{{resolve:secretsmanager:key}}'}
    settings: {<<: *kms, allowedKmsKeys: ['arn:aws:kms:*:123456789012:key/*', alias/team-*]}
    fails: [kms-key-allowed]
    says: [dynamic reference]
  a partly secret key can be:
    create: queue
    is: {KmsMasterKeyId: 'alias/team-{{resolve:secretsmanager:key}}'}
    settings: {<<: *kms, allowedKmsKeys: ['arn:aws:kms:*:123456789012:key/*', alias/team-*]}
  a missing key breaks one rule only:
    create: queue
    is: {}
    settings: {<<: *kms, allowedKmsKeys: ['arn:aws:kms:*:123456789012:key/*', alias/team-*]}
    fails: [queue-encryption]
  an alias that AWS manages:
    create: queue
    is: {KmsMasterKeyId: 'alias/aws/sqs'}
    settings: {requireCustomerManagedKey: true}
    fails: [kms-key-customer-managed]
    atMost: *noCalls
  that alias as an ARN:
    create: queue
    is: {KmsMasterKeyId: 'arn:aws-cn:kms:cn-north-1:123456789012:alias/aws/sqs'}
    settings: {requireCustomerManagedKey: true}
    fails: [kms-key-customer-managed]
  an alias that only looks like one:
    create: queue
    is: {KmsMasterKeyId: 'alias/awsome'}
    settings: {requireCustomerManagedKey: true}
  KMS says that AWS manages the key:
    create: bucket
    is: *good
    settings: {<<: *kms, verifyKmsKeys: true, requireCustomerManagedKey: true}
    keys: {*arn : {KeyManager: AWS}}
    fails: [kms-key-customer-managed]
  KMS says that the customer does:
    create: queue
    is: *keyed
    settings: {verifyKmsKeys: true, requireCustomerManagedKey: true}
    keys: {*arn : {}}
  a usable key:
    create: bucket
    is: *good
    settings: {<<: *kms, verifyKmsKeys: true}
    keys: {*arn : {KeyManager: AWS}}
  a mistyped key:
    create: bucket
    is: *good
    settings: {<<: *kms, verifyKmsKeys: true}
    fails: [kms-key-usable]
    says: [does not exist]
  a key pending deletion:
    create: queue
    is: *keyed
    settings: {<<: *kms, verifyKmsKeys: true}
    keys: {*arn : {Enabled: false, KeyState: PendingDeletion}}
    fails: [kms-key-usable]
    says: [PendingDeletion]
  a disabled key:
    create: queue
    is: *keyed
    settings: {<<: *kms, verifyKmsKeys: true}
    keys: {*arn : {Enabled: false}}
    fails: [kms-key-usable]
    says: [Disabled]
  a signing key:
    create: bucket
    is: *good
    settings: {<<: *kms, verifyKmsKeys: true}
    keys: {*arn : {KeySpec: RSA_2048, KeyUsage: SIGN_VERIFY}}
    fails: [kms-key-usable]
    says: [RSA_2048]
  a symmetric key for another use:
    create: queue
    is: *keyed
    settings: {<<: *kms, verifyKmsKeys: true}
    keys: {*arn : {KeyUsage: GENERATE_VERIFY_MAC}}
    fails: [kms-key-usable]
  a key in another Region:
    create: queue
    is: {KmsMasterKeyId: 'arn:aws:kms:eu-west-1:123456789012:key/1'}
    settings: {<<: *kms, verifyKmsKeys: true}
    fails: [kms-key-usable]
    says: [eu-west-1]
    atMost: *noCalls
  a secret key cannot be verified:
    create: queue
    is: {KmsMasterKeyId: '{{resolve:secretsmanager:key}}'}
    settings: {<<: *kms, verifyKmsKeys: true}
    fails: [kms-key-usable]
    atMost: *noCalls
  a key that cannot be read:
    create: bucket
    is: *good
    settings: {<<: *kms, verifyKmsKeys: true}
    fail: {action: 'kms:DescribeKey', with: 400 AccessDeniedException}
    error: AccessDenied
    says: ['kms:DescribeKey', Bucket Mine]
  a violation stands though the key cannot be read:
    create: bucket
    is: *bucketKeyOff
    settings: {<<: *kms, verifyKmsKeys: true}
    fail: {action: 'kms:DescribeKey', with: 400 AccessDeniedException}
    fails: [bucket-key]
  an unchanged key need not be readable:
    update: queue
    was: *keyed
    is: *keyed
    settings: {<<: *kms, verifyKmsKeys: true}
    fail: {action: 'kms:DescribeKey', with: 400 AccessDeniedException}
    skips: [kms-key-usable]
  only the new key is asked about:
    update: queue
    was: {KmsMasterKeyId: old}
    is: *keyed
    settings: {<<: *kms, verifyKmsKeys: true}
    keys: {*arn : {}}
    atMost: {kms: 1}
  verifying needs credentials:
    create: queue
    is: *keyed
    settings: {<<: *kms, verifyKmsKeys: true}
    requestData: {callerCredentials: null}
    error: InvalidCredentials
  each key is asked about once:
    create: STACK
    payload:
      template:
        Resources:
          Q1: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: k1}}
          Q2: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: k2}}
          Q3: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: k3}}
          Q4: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: k4}}
          Q5: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: k5}}
          Q6: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: k6}}
          Q7: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: k6}}
          Q8: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: k6}}
    settings: {<<: *kms, verifyKmsKeys: true}
    keys: {k1: {}, k2: {}, k3: {}, k4: {}, k5: {}, k6: {}}
    atMost: {kms: 6}
  an alias that the same stack creates:
    create: STACK
    payload:
      template:
        Resources:
          Jobs: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: alias/new}}
          Alias: {Type: 'AWS::KMS::Alias', Properties: {AliasName: alias/new}}
    settings: {<<: *kms, verifyKmsKeys: true}
    skips: [kms-key-usable]
  an alias that a nested stack may create:
    create: STACK
    payload:
      template:
        Resources:
          Jobs: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: alias/new}}
          Keys: {Type: 'AWS::CloudFormation::Stack'}
    settings: {<<: *kms, verifyKmsKeys: true}
    skips: [kms-key-usable]
  an alias that the stack does not create:
    create: STACK
    payload:
      template:
        Resources:
          Jobs: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: alias/nwe}}
          Alias: {Type: 'AWS::KMS::Alias', Properties: {AliasName: alias/new}}
    settings: {<<: *kms, verifyKmsKeys: true}
    fails: [kms-key-usable]
  a malformed alias creates nothing:
    create: STACK
    payload:
      template:
        Resources:
          Jobs: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: alias/new}}
          Alias: {Type: 'AWS::KMS::Alias', Properties: {AliasName: [alias/new]}}
    settings: {verifyKmsKeys: true}
    fails: [kms-key-usable]
  a nested stack cannot create a key id:
    create: STACK
    payload:
      template:
        Resources:
          Jobs: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: k1}}
          Keys: {Type: 'AWS::CloudFormation::Stack'}
    settings: {<<: *kms, verifyKmsKeys: true}
    fails: [kms-key-usable]
  exempt by name:
    create: bucket
    is: {BucketName: access-logs-7}
    settings: {exemptResources: ['access-logs-*']}
    skips: [bucket-encryption]
    says: [exempt, access-logs-*]
  exempt by stack and logical id:
    create: bucket
    is: {}
    settings: {exemptResources: ['shop/Mi?e']}
    skips: [bucket-encryption]
  exempt from the update rules:
    update: bucket
    was: *good
    is: {}
    settings: {exemptResources: ['*/Mine']}
    skips: [bucket-algorithm-change, bucket-encryption]
  an exemption shows though no rule is broken:
    create: queue
    is: *keyed
    settings: {exemptResources: [shop/*], verifyKmsKeys: true}
    skips: [exempt-resource]
    atMost: *noCalls
  the exemption of another stack:
    create: bucket
    is: {}
    settings: {exemptResources: ['web/Mine']}
    fails: [bucket-encryption]
  a name pattern does not match a logical id:
    create: bucket
    is: {}
    settings: {exemptResources: ['*']}
    fails: [bucket-encryption]
  a stack pattern needs a stack:
    create: bucket
    is: {}
    request: {stackId: ''}
    settings: {exemptResources: ['*/*']}
    fails: [bucket-encryption]
  a dot matches only a dot:
    create: bucket
    is: {BucketName: logsx1}
    settings: {exemptResources: ['logs.1']}
    fails: [bucket-encryption]
  an exempt bucket is still held to the minimum:
    delete: bucket
    is: {BucketName: mine}
    settings: {minBuckets: 1, exemptResources: [mine]}
    fails: [min-buckets]
  Metadata grants no exemption:
    create: STACK
    payload:
      template:
        Resources:
          Logs: {Type: 'AWS::S3::Bucket', Metadata: {exemptResources: ['*/*']}}
    fails: [bucket-encryption]
