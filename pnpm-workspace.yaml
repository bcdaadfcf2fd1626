packages:
  - packages/*
  - examples/*
  # These are large, and install their own dependencies.
  - "!examples/benchmark"
  - "!examples/next"

# The examples do not list these, so that a copy of one installs outside the workspace.
publicHoistPattern: ["@specmock/*"]

allowBuilds:
  node: true
  msw: false
  "@parcel/watcher": false
  unrs-resolver: false
  esbuild: false
