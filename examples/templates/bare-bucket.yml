AWSTemplateFormatVersion: "2010-09-09"
Description: Refused, since the bucket declares no encryption

Resources:
  Uploads:
    Type: AWS::S3::Bucket
