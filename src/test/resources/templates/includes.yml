Mappings:
  Keys:
    Fn::Transform: {Name: 'AWS::Include', Parameters: {Location: s3://b/keys.yml}}
Resources:
  Fn::Transform: {Name: 'AWS::Include', Parameters: {Location: s3://b/more.yml}}
  Child: {Type: 'AWS::CloudFormation::Stack'}
  Store: {Type: 'Acme::S3::Store::MODULE'}
  Elsewhere: {Type: !Rain::Module store.yml}
  Whole: !Transform {Name: 'AWS::Include'}
  InPropertiesIsOpen:
    Type: AWS::S3::Bucket
    Properties:
      Fn::Transform: {Name: 'AWS::Include', Parameters: {Location: s3://b/encryption.yml}}
  InResourceIsOpen:
    Type: AWS::S3::Bucket
    Fn::Transform: {Name: Harden}
  InTagsFails:
    Type: AWS::S3::Bucket
    Properties:
      Tags: [!Transform {Name: Stamp}]
  InMappingsIsOpen:
    Type: AWS::SQS::Queue
    Properties:
      KmsMasterKeyId: !FindInMap [Keys, a, b, {DefaultValue: ''}]
