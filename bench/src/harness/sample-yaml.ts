// YAML with tags and with anchors, the same on every run. The installed packages hold next to none.

const repeat = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join("\n");

const service = (id: number) => `  # Service ${id} and its queue.
  Queue${id}:
    Type: AWS::SQS::Queue
    Condition: IsEnabled
    Properties:
      QueueName: !Sub "\${AWS::StackName}-queue-${id}"
      VisibilityTimeout: ${30 + id}
      KmsMasterKeyId: !If [HasKey, !Ref Key, !Ref "AWS::NoValue"]
      Tags:
        - Key: Stage
          Value: !Ref Stage
  Server${id}:
    Type: AWS::EC2::Instance
    Properties:
      ImageId: !FindInMap [Images, !Ref "AWS::Region", Default]
      InstanceType: t3.micro
      Monitoring: true
      AvailabilityZone: !Select
        - ${id % 3}
        - !GetAZs ""
      SecurityGroupIds:
        - !GetAtt Group.GroupId
      UserData:
        Fn::Base64: !Sub |
          #!/bin/bash
          echo "queue=\${Queue${id}}" >> /etc/service.conf
          systemctl restart service-${id}
`;

/** A CloudFormation template with this many pairs of resources. */
export const sampleTemplate = (count: number) => `AWSTemplateFormatVersion: "2010-09-09"
Description: >-
  Servers that each read
  from a queue.
Conditions:
  HasKey: !Not [!Equals [!Ref Key, ""]]
Resources:
${repeat(count, service)}`;

const job = (id: number) => `test-${id}:
  <<: [*defaults, *cached]
  stage: test
  variables:
    <<: *variables
    SHARD: "${id}"
  rules: *rules
  script:
    - !reference [.setup, script]
    - npm test -- --shard ${id}
  artifacts:
    when: always
    paths: [reports/${id}.xml]
`;

/** A GitLab pipeline with this many jobs. Its aliases add more values than its text holds. */
export const samplePipeline = (count: number) => `.defaults: &defaults
  image: node:22
  interruptible: true
  retry:
    max: 2
    when: [runner_system_failure, stuck_or_timeout_failure]
  tags: [linux, docker]
.cached: &cached
  cache:
    key:
      files: [package-lock.json]
    paths: [.npm/]
.variables: &variables
  NODE_ENV: test
  GIT_DEPTH: 20
.rules: &rules
  - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    changes: ["src/**/*", package.json]
  - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
.setup:
  script:
    - npm ci --cache .npm

${repeat(count, job)}`;
