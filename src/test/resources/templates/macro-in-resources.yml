Resources:
  Fn::Transform: [{Name: Rewrite}]
  BareIsOpen:
    Type: AWS::SQS::Queue
