"""The real `cfn`, with STS sent to AWS_ENDPOINT_URL. Left alone, it ignores that setting for STS."""

import os
import sys

from rpdk.core import boto_helpers, cli

if __name__ == "__main__":
    boto_helpers.get_service_endpoint = lambda _service, _region: os.environ["AWS_ENDPOINT_URL"]
    cli.main(sys.argv[1:])
