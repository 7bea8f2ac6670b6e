# flags: --config ./any.config --previous ./update.previous
Parameters: {Env: {Type: String}}
Resources:
  DowngradeFails:
    Type: AWS::S3::Bucket
    Properties:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - BucketKeyEnabled: true
            ServerSideEncryptionByDefault:
              SSEAlgorithm: AES256
              KMSMasterKeyID: k
  OlderPasses:
    Type: AWS::S3::Bucket
    Properties:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - BucketKeyEnabled: true
            ServerSideEncryptionByDefault:
              SSEAlgorithm: DES
              KMSMasterKeyID: k
  RemovedFails: {Type: 'AWS::S3::Bucket'}
  SameSecretPasses:
    Type: AWS::S3::Bucket
    Properties:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - BucketKeyEnabled: true
            ServerSideEncryptionByDefault:
              SSEAlgorithm: aws:kms
              KMSMasterKeyID: '{{resolve:ssm:k}}'
  KeyLostFails:
    Type: AWS::SQS::Queue
  KeyMayGoIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Ref Env
  SameNamePasses:
    Type: AWS::SQS::Queue
    Properties: {SqsManagedSseEnabled: false, QueueName: !Sub 'a-${AWS::Region}'}
  OtherNameFails:
    Type: AWS::SQS::Queue
    Properties: {SqsManagedSseEnabled: false, QueueName: !Sub 'b-${AWS::Region}'}
  SwitchIsOpen:
    Type: AWS::SQS::Queue
    Properties: {SqsManagedSseEnabled: !Ref Env}
