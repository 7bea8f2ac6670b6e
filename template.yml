AWSTemplateFormatVersion: "2010-09-09"
Transform: AWS::Serverless-2016-10-31
Description: Runs MyCompany::Testing::MyTestHook under `sam local start-lambda`, for `cfn test`

Globals:
  Function:
    Timeout: 180 # containers can be slow to start
    MemorySize: 256

Resources:
  TypeFunction:
    Type: AWS::Serverless::Function
    Properties:
      Handler: com.mycompany.testing.mytesthook.HookHandlerWrapper::handleRequest
      Runtime: java17
      CodeUri: ./target/mycompany-testing-mytesthook-handler-1.0.0.jar

  TestEntrypoint:
    Type: AWS::Serverless::Function
    Properties:
      Handler: com.mycompany.testing.mytesthook.HookHandlerWrapper::testEntrypoint
      Runtime: java17
      CodeUri: ./target/mycompany-testing-mytesthook-handler-1.0.0.jar
