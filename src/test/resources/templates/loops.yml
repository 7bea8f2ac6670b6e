# flags: --parameter Teams=a-1,b
Transform: AWS::LanguageExtensions
Parameters:
  Teams: {Type: CommaDelimitedList, AllowedValues: [a-1, b]}
  Later: {Type: CommaDelimitedList}
Mappings:
  Keys: {a-1: {In: k, Out: ''}, b: {In: k, Out: k}}
Conditions:
  Fn::ForEach::Ways: [Way, [In, Out], {'Is${Way}': !Equals [!Ref Way, In]}]
Resources:
  Fn::ForEach::Teams:
    - Team
    - !Ref Teams
    - Fn::ForEach::Ways:
        - Way
        - [In, Out]
        - Jobs&{Team}${Way}:
            Type: AWS::SQS::Queue
            Properties:
              KmsMasterKeyId: !FindInMap [Keys, !Ref Team, !Sub '${Way}']
  Fn::ForEach::Conditional:
    - Way
    - [In, Out]
    - Only${Way}: {Type: 'AWS::SQS::Queue', Condition: !Sub 'Is${Way}'}
  Fn::ForEach::Unknown:
    - Name
    - !Ref Later
    - Bare${Name}: {Type: 'AWS::SQS::Queue'}
      Keyed${Name}: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: !Sub 'alias/${Name}'}}
  InPropertiesPasses:
    Type: AWS::SQS::Queue
    Properties:
      Fn::ForEach::Keys: [Name, [KmsMasterKeyId], {'${Name}': k}]
  InPropertiesIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      Fn::ForEach::Keys: [Name, !Ref Later, {'${Name}': k}]
