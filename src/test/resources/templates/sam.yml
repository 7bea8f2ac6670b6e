Transform: AWS::Serverless-2016-10-31
Parameters: {Arn: {Type: String}}
Conditions: {Never: !Equals [a, b]}
Globals:
  Function:
    EventInvokeConfig:
      DestinationConfig:
        OnFailure: {Type: SQS}
Resources:
  Worker:
    Type: AWS::Serverless::Function
    Properties:
      EventInvokeConfig:
        DestinationConfig:
          OnSuccess: {Type: SQS}
          OnFailure: {Destination: !Ref Arn}
      Events:
        News:
          Type: SNS
          Properties: {Topic: t, SqsSubscription: true}
        Own:
          Type: SNS
          Properties: {Topic: t, SqsSubscription: {QueueArn: a, QueueUrl: u}}
        Nightly:
          Type: Schedule
          Properties:
            DeadLetterConfig: {Type: SQS, QueueLogicalId: Missed}
        Given:
          Type: EventBridgeRule
          Properties:
            DeadLetterConfig: {Arn: !Ref Arn}
        Web: {Type: Api}
  Idle:
    Type: AWS::Serverless::Function
    Condition: Never
  Flow:
    Type: AWS::Serverless::StateMachine
    Properties:
      Events:
        Tick:
          Type: ScheduleV2
          Properties:
            DeadLetterConfig: {Type: SQS}
