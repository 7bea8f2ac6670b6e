"""Prints the parameters of hook.yml in the AWS CLI's JSON form. Its shorthand form cannot carry a JSON value."""

import argparse
import json
from pathlib import Path

LONGEST_PARAMETER = 4096


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("package_url", help="s3://bucket/key of the packaged hook")
    parser.add_argument("configuration", type=Path, help="a whole document for set-type-configuration")
    arguments = parser.parse_args()
    try:
        document = json.loads(arguments.configuration.read_bytes())
    except (OSError, ValueError) as error:
        parser.error(f"{arguments.configuration}: {error}")
    if not isinstance(document, dict) or "CloudFormationConfiguration" not in document:
        parser.error(f"{arguments.configuration}: expected a document with CloudFormationConfiguration at the top")
    configuration = json.dumps(document, separators=(",", ":"))
    if len(configuration) > LONGEST_PARAMETER:
        parser.error(f"a parameter holds {LONGEST_PARAMETER} bytes, and this configuration has {len(configuration)}")
    values = {"PackageUrl": arguments.package_url, "Configuration": configuration}
    print(json.dumps([{"ParameterKey": key, "ParameterValue": value} for key, value in values.items()], indent=2))


if __name__ == "__main__":
    main()
