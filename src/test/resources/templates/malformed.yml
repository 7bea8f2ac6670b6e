Resources:
  IfFails:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !If [A, b]
  SelectFails:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Select [2, [a, b]]
  IndexFails:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Select [first, [a]]
  JoinFails:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Join ['', text]
  SubFails:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Sub ['${a}', {a: [b]}]
  ListFails:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: [a]
  PropertiesFails: {Type: 'AWS::S3::Bucket', Properties: text}
  UnreadPasses:
    Type: AWS::SQS::Queue
    Properties: {KmsMasterKeyId: k, QueueName: !If [], Tags: !Select [9, []]}
