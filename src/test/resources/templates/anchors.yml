Resources:
  FirstPasses: &queue
    Type: AWS::SQS::Queue
    Properties: &keyed {KmsMasterKeyId: k}
  CopyPasses: *queue
  OverriddenFails:
    <<: *queue
    Properties: {<<: *keyed, KmsMasterKeyId: ''}
  TwiceFails: *queue
  TwiceFails: {Type: 'AWS::SQS::Queue'}
