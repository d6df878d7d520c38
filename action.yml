name: ceta-ts
description: Checks CPF certificates, and marks the faulty line of each one that is not certified.
inputs:
  certificates:
    description: Files and folders, one to a line.
    required: true
  arguments:
    description: Further flags for ceta-ts, separated by white space, such as "--timeout 60 --junit report.xml".
    default: ""
runs:
  using: composite
  steps:
    # The inputs go through the environment, so that the shell never reads them as code.
    - shell: bash
      env:
        CERTIFICATES: ${{ inputs.certificates }}
        ARGUMENTS: ${{ inputs.arguments }}
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh"
