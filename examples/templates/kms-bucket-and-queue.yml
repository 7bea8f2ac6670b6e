AWSTemplateFormatVersion: "2010-09-09"
Description: Passes where aws:kms is required

Resources:
  MyKey:
    Type: AWS::KMS::Key
    Properties:
      EnableKeyRotation: true
      PendingWindowInDays: 7

  Orders:
    Type: AWS::S3::Bucket
    Properties:
      BucketName: !Sub orders-${AWS::AccountId}-${AWS::Region}
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - BucketKeyEnabled: true
            ServerSideEncryptionByDefault:
              SSEAlgorithm: aws:kms
              KMSMasterKeyID: !Ref MyKey

  Jobs:
    Type: AWS::SQS::Queue
    Properties:
      QueueName: !Sub ${AWS::StackName}-jobs
      KmsMasterKeyId: !Ref MyKey
