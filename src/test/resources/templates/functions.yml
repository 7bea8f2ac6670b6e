# flags: --config ./only-good.config --parameter Given=good --region cn-north-1 --account 012345678901
Parameters:
  Given: {Type: String, Default: bad}
  Defaulted: {Type: String, Default: bad}
  Open: {Type: String}
  Items: {Type: CommaDelimitedList, Default: 'bad, good'}
  OpenItems: {Type: 'List<Number>'}
  Stored: {Type: 'AWS::SSM::Parameter::Value<String>', Default: good}
Mappings:
  Keys:
    a: {Key: good, Mixed: good}
    b: {Key: good-2, Mixed: bad}
Resources:
  Key: {Type: 'AWS::KMS::Key'}
  GivenPasses:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Ref Given
  DefaultFails:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Ref Defaulted
  StoredIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Ref Stored
  NoValueFails:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Ref AWS::NoValue
  TypoIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Ref Kye
  ResourceIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !GetAtt [Key, Arn]
  ImportIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !ImportValue shared-key
  PseudoFails:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Sub ${AWS::Partition} ${AWS::URLSuffix} ${AWS::AccountId} ${!Literal}
  PrefixPasses:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Sub good-${Open}-${Key.Arn}
  PrefixFails:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Sub bad-${AWS::StackName}
  VariablePasses:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Sub ['${Given}-${x}', {x: !Ref Open}]
  ShadowFails:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Sub ['${Given}', {Given: bad}]
  JoinPasses:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Join ['', [go, !Ref 'AWS::NoValue', od]]
  JoinListFails:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Join ['+', !Ref Items]
  JoinIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Join ['', !Ref OpenItems]
  VanishingIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Join ['x', [!Base64 a, good]]
  SelectPasses:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Select [1, !Ref Items]
  SplitPasses:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Select [2, !Split ['.', a..good]]
  SplitIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Select [0, !Split ['.', !Ref Open]]
  IndexIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !Select [!Ref Open, [good, bad]]
  LengthFails:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: {'Fn::Length': [a, !Ref 'AWS::NoValue', !Ref Open]}
  LengthIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: {'Fn::Length': !Ref OpenItems}
  MapPasses:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !FindInMap [Keys, a, Key]
  EveryEntryPasses:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !FindInMap [Keys, !Ref Open, Key]
  SomeEntryIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !FindInMap [Keys, !Ref Open, Mixed]
  MissingIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !FindInMap [Keys, c, Key]
  DefaultValuePasses:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !FindInMap [Keys, c, Key, {DefaultValue: !Ref Given}]
  DefaultValueIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !FindInMap [Keys, !Ref Open, Key, {DefaultValue: bad}]
  LookupIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !FindInMap [Keys, !Base64 a, Key]
  NewFunctionIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: {'Fn::Future': x}
  SecretPasses:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: good-{{resolve:ssm:key}}
