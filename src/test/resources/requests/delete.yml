cases:
  just enough buckets remain:
    delete: bucket
    is: {BucketName: mine}
    settings: {minBuckets: 3}
    buckets: {mine: AES256, a*3: AES256, k*2: 'aws:kms'}
    stacks: *myStack
  one bucket too few:
    delete: bucket
    is: {BucketName: mine}
    settings: {minBuckets: 4}
    buckets: {mine: AES256, a*3: AES256, k*2: 'aws:kms'}
    stacks: *myStack
    fails: [min-buckets]
  a refusal gives both numbers:
    delete: bucket
    is: {BucketName: mine}
    settings: {minBuckets: '10'}
    buckets: {mine: AES256, a*3: AES256, k*2: 'aws:kms'}
    stacks: *myStack
    fails: [min-buckets]
    says: [Deleting mine, 3 buckets, minBuckets is 10]
  no minimum means no call:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneQueue
    atMost: *noCalls
  a bad minimum fails a deletion:
    delete: bucket
    is: {}
    settings: {minBuckets: one}
    error: InvalidTypeConfiguration
    says: [minBuckets]
  a name of the wrong shape:
    delete: bucket
    is: {BucketName: [a]}
    error: InvalidRequest
    says: [BucketName]
  a count needs credentials:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    requestData: {callerCredentials: null}
    error: InvalidCredentials
    says: [without credentials]
  a generated name is found through the stack:
    delete: bucket
    is: {}
    settings: *oneBucket
    buckets: {mine: 'aws:kms'}
    stacks: *myStack
    fails: [min-buckets]
  the stack shows that another bucket stays:
    delete: bucket
    is: {}
    settings: *oneBucket
    buckets: {mine: AES256, other: 'aws:kms'}
    stacks: *myStack
  without a stack the name serves:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    request: {stackId: 5f1c}
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
  the name may be in the previous properties:
    delete: bucket
    was: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: AES256, other: 'aws:kms'}
  an unidentified bucket is taken to comply:
    delete: bucket
    is: {}
    settings: *oneBucket
    request: {stackId: ''}
    buckets: {one: 'aws:kms'}
    fails: [min-buckets]
    says: [0 buckets, could not be identified]
    atMost: {cloudformation: 0}
  an unidentified bucket with one to spare:
    delete: bucket
    is: {}
    settings: *oneBucket
    request: {stackId: ''}
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
  a sibling goes too:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks: {shop: {resources: {<<: *mine, Topic: {type: 'AWS::SNS::Topic', id: t}, Other: {type: bucket, id: other}}}}
    fails: [min-buckets]
  a retained sibling stays:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks: {shop: {resources: {<<: *mine, Topic: {type: 'AWS::SNS::Topic', id: t}, Other: {type: bucket, id: other, policy: Retain}}}}
  RetainExceptOnCreate retains:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks: {shop: {resources: {<<: *mine, Topic: {type: 'AWS::SNS::Topic', id: t}, Other: {type: bucket, id: other, policy: RetainExceptOnCreate}}}}
  a sibling whose deletion was skipped stays:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks: {shop: {resources: {<<: *mine, Topic: {type: 'AWS::SNS::Topic', id: t}, Other: {type: bucket, id: other, status: DELETE_SKIPPED}}}}
  a parameter retains a sibling:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks:
      shop:
        resources: {<<: *mine, Other: {type: bucket, id: other}}
        parameters: {Env: prod}
        template: |
          Parameters: {Env: {Type: String}}
          Conditions: {Prod: !Equals [!Ref Env, prod]}
          Resources: {Other: {Type: 'AWS::S3::Bucket', DeletionPolicy: !If [Prod, Retain, Delete]}}
  a parameter lets a sibling go:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks:
      shop:
        resources: {<<: *mine, Other: {type: bucket, id: other}}
        parameters: {Env: dev}
        template: |
          Parameters: {Env: {Type: String}}
          Conditions: {Prod: !Equals [!Ref Env, prod]}
          Resources: {Other: {Type: 'AWS::S3::Bucket', DeletionPolicy: !If [Prod, Retain, Delete]}}
    fails: [min-buckets]
  a hidden parameter is not taken to retain:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks:
      shop:
        resources: {<<: *mine, Other: {type: bucket, id: other}}
        parameters: {Env: '****'}
        template: |
          Parameters: {Env: {Type: String}}
          Conditions: {Prod: !Equals [!Ref Env, prod]}
          Resources: {Other: {Type: 'AWS::S3::Bucket', DeletionPolicy: !If [Prod, Retain, Delete]}}
    fails: [min-buckets]
  a bucket in a nested stack goes too:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks:
      shop: {resources: {<<: *mine, Child: {type: stack, id: child}}}
      child: {resources: {Other: {type: bucket, id: other}}}
    fails: [min-buckets]
  a retained nested stack keeps its buckets:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks:
      shop: {resources: {<<: *mine, Child: {type: stack, id: child, policy: Retain}}}
      child: {resources: {Other: {type: bucket, id: other}}}
  a nested stack retains its own bucket:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks:
      shop: {resources: {<<: *mine, Child: {type: stack, id: child}}}
      child: {resources: {Other: {type: bucket, id: other, policy: Retain}}}
  an unreadable template that decides:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks: {shop: {resources: {<<: *mine, Topic: {type: 'AWS::SNS::Topic', id: t}, Other: {type: bucket, id: other, policy: Retain}}}}
    fail: {action: 'cloudformation:GetTemplate', with: 403 AccessDenied}
    error: AccessDenied
    says: ['cloudformation:GetTemplate', shop]
  an unreadable template that cannot help:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: AES256}
    stacks: {shop: {resources: {<<: *mine, Topic: {type: 'AWS::SNS::Topic', id: t}, Other: {type: bucket, id: other}}}}
    fail: {action: 'cloudformation:GetTemplate', with: 403 AccessDenied}
    fails: [min-buckets]
  an unreadable template that is not needed:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms', third: 'aws:kms'}
    stacks: {shop: {resources: {<<: *mine, Topic: {type: 'AWS::SNS::Topic', id: t}, Other: {type: bucket, id: other}}}}
    fail: {action: 'cloudformation:GetTemplate', with: 403 AccessDenied}
  a stack template that does not parse:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks: {shop: {template: '[', resources: {<<: *mine, Other: {type: bucket, id: other}}}}
    error: GeneralServiceException
    says: [cannot be read]
  an unreadable stack:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks: *myStack
    fail: {action: 'cloudformation:ListStackResources', with: 403 AccessDenied}
    error: AccessDenied
    says: ['cloudformation:ListStackResources']
  a bucket is read in its own Region:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', far: 'aws:kms@eu-west-1'}
    stacks: *myStack
    atMost: {'s3:Get': 1}
  a redirect is followed:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', far: 'aws:kms@eu-west-1'}
    listsRegions: false
    stacks: *myStack
  an unconfigured bucket has AES256:
    delete: bucket
    is: {BucketName: mine}
    settings: {minBuckets: 1}
    buckets: {old: unset}
  an unconfigured bucket has no KMS:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {old: unset}
    fails: [min-buckets]
  a vanished bucket is skipped:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {gone: deleted}
    fails: [min-buckets]
  a large compliant account costs a handful of reads:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', b*10050: 'aws:kms'}
    stacks: *myStack
    atMost: {'s3:Get': 8, 's3:List': 1}
  a bucket on a later page:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {b*1001: AES256, z: 'aws:kms'}
    stacks: *myStack
  a throttle is retried:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks: *myStack
    fail: {action: 's3:GetEncryptionConfiguration', with: 503 SlowDown, times: 4}
  an unreadable bucket that decides:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks: *myStack
    fail: {action: 's3:GetEncryptionConfiguration', subject: other, with: 403 AccessDenied}
    error: AccessDenied
    says: ['"other"', 's3:GetEncryptionConfiguration']
  an unreadable bucket that is not needed:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', locked: 'aws:kms', other: 'aws:kms'}
    stacks: *myStack
    fail: {action: 's3:GetEncryptionConfiguration', subject: locked, with: 403 AccessDenied}
  an unreadable bucket that cannot help:
    delete: bucket
    is: {BucketName: mine}
    settings: {minBuckets: 2}
    buckets: {locked: AES256}
    fail: {action: 's3:GetEncryptionConfiguration', with: 403 Forbidden}
    fails: [min-buckets]
  an unexpected rejection is an error:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    fail: {action: 's3:GetEncryptionConfiguration', with: 400 OddException}
    error: GeneralServiceException
    says: [(Odd)]
  listing is denied:
    delete: bucket
    is: {BucketName: mine}
    settings: *oneBucket
    buckets: {mine: 'aws:kms', other: 'aws:kms'}
    stacks: *myStack
    fail: {action: 's3:ListAllMyBuckets', with: 403 AccessDenied}
    error: AccessDenied
    says: ['s3:ListAllMyBuckets']
  a queue remains:
    delete: queue
    is: {QueueName: mine}
    settings: *oneQueue
    queues: {mine: 'aws:kms', other: 'aws:kms'}
    stacks: *myQueueStack
  only a plain queue remains:
    delete: queue
    is: {QueueName: mine}
    settings: *oneQueue
    queues: {mine: 'aws:kms', other: plain}
    stacks: *myQueueStack
    fails: [min-queues]
    says: [0 queues, minQueues is 1]
  a generated queue name is found through the stack:
    delete: queue
    is: {DelaySeconds: '0'}
    settings: *oneQueue
    queues: {mine: 'aws:kms'}
    stacks: *myQueueStack
    fails: [min-queues]
  a queue URL with another host:
    delete: queue
    is: {}
    settings: *oneQueue
    queues: {mine: 'aws:kms'}
    stacks: {shop: {resources: {Mine: {type: queue, id: 'https://us-west-2.queue.amazonaws.com/123456789012/mine'}}}}
    fails: [min-queues]
  a queue of the same name in another account:
    delete: queue
    is: {}
    settings: *oneQueue
    queues: {mine: 'aws:kms'}
    stacks: {shop: {resources: {Mine: {type: queue, id: 'https://sqs.us-west-2.amazonaws.com/999999999999/mine'}}}}
  a queue known by name does not count itself:
    delete: queue
    is: {QueueName: mine}
    settings: *oneQueue
    request: {stackId: ''}
    queues: {mine: 'aws:kms'}
    fails: [min-queues]
  a queue on a later page:
    delete: queue
    is: {QueueName: mine}
    settings: *oneQueue
    queues: {mine: 'aws:kms', q*1000: plain, z: 'aws:kms'}
    stacks: *myQueueStack
  a deleted queue is still listed:
    delete: queue
    is: {QueueName: mine}
    settings: *oneQueue
    queues: {gone: deleted, mine: 'aws:kms', other: 'aws:kms'}
    stacks: *myQueueStack
  SSE-SQS does not count by default:
    delete: queue
    is: {QueueName: mine}
    settings: *oneQueue
    queues: {other: sse-sqs}
    fails: [min-queues]
  SSE-SQS counts where it is allowed:
    delete: queue
    is: {QueueName: mine}
    settings: {<<: [*oneQueue, *managed]}
    queues: {mine: 'aws:kms', other: sse-sqs}
    stacks: *myQueueStack
  an unreadable queue that decides:
    delete: queue
    is: {QueueName: mine}
    settings: *oneQueue
    queues: {other: 'aws:kms'}
    fail: {action: 'sqs:GetQueueAttributes', with: 400 AccessDeniedException}
    error: AccessDenied
    says: ['queue "other"', 'sqs:GetQueueAttributes']
