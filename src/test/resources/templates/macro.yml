Transform: [AWS::Serverless-2016-10-31, {Name: Rewrite}]
Resources:
  Odd: text
  BareIsOpen:
    Type: AWS::SQS::Queue
  KeyedIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: k
