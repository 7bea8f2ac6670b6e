AWSTemplateFormatVersion: "2010-09-09"
Description: Registers and configures MyCompany::Testing::MyTestHook in one account and Region. Fit for a StackSet.

Parameters:
  PackageUrl:
    Type: String
    Description: The zip that `cfn submit --dry-run` makes, as s3://bucket/key. A new key registers a new version.
    AllowedPattern: ^s3://[^/]+/.+$
  Configuration:
    Type: String
    Description: The whole document that set-type-configuration takes, as JSON.
    MinLength: 2
  LogRetentionDays:
    Type: Number
    Default: 90
    AllowedValues: [7, 14, 30, 90, 180, 365, 731]

# Nothing here has a fixed name, since roles are global and a StackSet makes one in each Region.
Resources:
  ExecutionRole:
    Type: AWS::IAM::Role
    Properties:
      MaxSessionDuration: 8400
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Principal:
              Service:
                - hooks.cloudformation.amazonaws.com
                - resources.cloudformation.amazonaws.com
            Action: sts:AssumeRole
            Condition:
              StringEquals:
                aws:SourceAccount: !Ref AWS::AccountId
              StringLike:
                aws:SourceArn: !Sub arn:${AWS::Partition}:cloudformation:${AWS::Region}:${AWS::AccountId}:type/hook/MyCompany-Testing-MyTestHook/*
      Policies:
        - PolicyName: ReadEncryptionSettings
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action:
                  - cloudformation:DescribeStacks
                  - cloudformation:GetTemplate
                  - cloudformation:ListStackResources
                  - kms:DescribeKey
                  - s3:GetEncryptionConfiguration
                  - s3:ListAllMyBuckets
                  - sqs:GetQueueAttributes
                  - sqs:ListQueues
                Resource: "*"

  LogGroup:
    Type: AWS::Logs::LogGroup
    DeletionPolicy: RetainExceptOnCreate
    UpdateReplacePolicy: Retain
    Properties:
      RetentionInDays: !Ref LogRetentionDays

  LogRole:
    Type: AWS::IAM::Role
    Properties:
      MaxSessionDuration: 43200
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Principal:
              Service:
                - hooks.cloudformation.amazonaws.com
                - resources.cloudformation.amazonaws.com
            Action: sts:AssumeRole
            Condition:
              StringEquals:
                aws:SourceAccount: !Ref AWS::AccountId
      Policies:
        - PolicyName: WriteLogsAndMetrics
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action:
                  - logs:CreateLogGroup
                  - logs:CreateLogStream
                  - logs:DescribeLogStreams
                  - logs:PutLogEvents
                Resource: !GetAtt LogGroup.Arn
              - Effect: Allow
                Action:
                  - cloudwatch:ListMetrics
                  - cloudwatch:PutMetricData
                  - logs:DescribeLogGroups
                Resource: "*"

  Version:
    Type: AWS::CloudFormation::HookVersion
    Properties:
      TypeName: MyCompany::Testing::MyTestHook
      SchemaHandlerPackage: !Ref PackageUrl
      ExecutionRoleArn: !GetAtt ExecutionRole.Arn
      LoggingConfig:
        LogGroupName: !Ref LogGroup
        LogRoleArn: !GetAtt LogRole.Arn

  DefaultVersion:
    Type: AWS::CloudFormation::HookDefaultVersion
    Properties:
      TypeVersionArn: !Ref Version

  # Settings are validated against the default version's schema, so that version goes first.
  TypeConfiguration:
    Type: AWS::CloudFormation::HookTypeConfig
    DependsOn: DefaultVersion
    Properties:
      TypeName: MyCompany::Testing::MyTestHook
      Configuration: !Ref Configuration

Outputs:
  VersionArn:
    Value: !Ref Version
  LogGroupName:
    Value: !Ref LogGroup
