version: "2"
linters:
  default: standard
  enable:
    - containedctx
    - copyloopvar
    - errorlint
    - gocritic
    - gosec
    - intrange
    - lll
    - misspell
    - nilnil
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    errcheck:
      exclude-functions:
        # These keep their first error for Flush.
        - (*bufio.Writer).WriteString
        - (*bufio.Writer).WriteByte
    gosec:
      excludes:
        - G104 # errcheck does this, with exceptions
        - G115 # narrowing of counts that the limits bound
        - G204 # the tests run the binary that they built
        - G304 # opening the files that the user names is the job
        - G703 # likewise
    lll:
      line-length: 120
      tab-width: 4
    misspell:
      mode: restricted # comments only: the strings hold French
    nolintlint:
      require-explanation: true
  exclusions:
    presets:
      - std-error-handling
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
