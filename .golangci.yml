version: "2"
run:
  allow-parallel-runners: true
linters:
  default: standard
  enable: [errorlint, unconvert]
  settings:
    staticcheck:
      # Errors are sentences for librarians, so they start with a capital and end with a full stop.
      checks: [all, -ST1005]
  exclusions:
    presets: [std-error-handling]
    paths: [node_modules]
formatters:
  enable: [gofmt]
