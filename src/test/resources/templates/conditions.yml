# flags: --config ./any.config
Parameters:
  Env: {Type: String}
  Weak: {Type: String, AllowedValues: [DES, RC4]}
Conditions:
  Prod: !Equals [!Ref Env, prod]
  Dev: !Equals [dev, !Ref Env]
  NotProd: !Not [!Condition Prod]
  Impossible: !And [!Condition Prod, !Condition Dev]
  Certain: !Or [!Condition Prod, !Condition NotProd]
  Opaque: !Equals [!Base64 a, b]
  Lists: !Equals [[a], [a]]
  Literal: false
  NoBlankKey: !Equals [!Ref Key, '']
Resources:
  Key: {Type: 'AWS::KMS::Key'}
  ImpossibleIsNotCreated:
    Type: AWS::SQS::Queue
    Condition: Impossible
  LiteralIsNotCreated:
    Type: AWS::SQS::Queue
    Condition: Literal
  BlankIsNotCreated:
    Type: AWS::SQS::Queue
    Condition: NoBlankKey
  CertainFails: {Type: 'AWS::S3::Bucket', Condition: Certain}
  ProdIsOpen: {Type: 'AWS::S3::Bucket', Condition: Prod}
  UndefinedIsOpen: {Type: 'AWS::S3::Bucket', Condition: Typo}
  ListsIsOpen: {Type: 'AWS::S3::Bucket', Condition: Lists}
  OneValuePasses:
    Type: AWS::S3::Bucket
    Properties:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - BucketKeyEnabled: true
            ServerSideEncryptionByDefault:
              SSEAlgorithm: !If [Opaque, 'aws:kms', AES256]
              KMSMasterKeyID: !If [Opaque, !Ref Key, !Ref 'AWS::NoValue']
  RelatedPasses:
    Type: AWS::S3::Bucket
    Properties:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - BucketKeyEnabled: true
            ServerSideEncryptionByDefault:
              SSEAlgorithm: !If [Prod, 'aws:kms', AES256]
              KMSMasterKeyID: !If [Dev, '', !Ref Key]
  CrossedIsOpen:
    Type: AWS::S3::Bucket
    Properties:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - BucketKeyEnabled: true
            ServerSideEncryptionByDefault:
              SSEAlgorithm: !If [Prod, 'aws:kms', AES256]
              KMSMasterKeyID: !If [Dev, !Ref Key, '']
  EitherWayFails:
    Type: AWS::S3::Bucket
    Properties:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - BucketKeyEnabled: true
            ServerSideEncryptionByDefault:
              SSEAlgorithm: !If [Prod, 'aws:kms', DES]
              KMSMasterKeyID: ''
  AllowedFails:
    Type: AWS::S3::Bucket
    Properties:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - BucketKeyEnabled: true
            ServerSideEncryptionByDefault:
              SSEAlgorithm: !Ref Weak
              KMSMasterKeyID: k
  AlgorithmIsOpen:
    Type: AWS::S3::Bucket
    Properties:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - BucketKeyEnabled: false
            ServerSideEncryptionByDefault:
              SSEAlgorithm: !Ref Env
              KMSMasterKeyID: ''
  FlagIsOpen:
    Type: AWS::S3::Bucket
    Properties:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - BucketKeyEnabled: !Ref Env
            ServerSideEncryptionByDefault:
              SSEAlgorithm: AES256
              KMSMasterKeyID: k
  RuleIsOpen:
    Type: AWS::S3::Bucket
    Properties:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - !Ref Env
  OwnConditionPasses:
    Type: AWS::SQS::Queue
    Condition: Prod
    Properties: {SqsManagedSseEnabled: !If [NotProd, false, true]}
  ManagedIsOpen:
    Type: AWS::SQS::Queue
    Properties: {SqsManagedSseEnabled: !Ref Env}
