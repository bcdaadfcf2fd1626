packages:
  - packages/*
  - examples/*
  # The benchmark installs its own heavy peers and public specs.
  - "!examples/benchmark"

allowBuilds:
  node: true
  msw: false
  "@parcel/watcher": false
  unrs-resolver: false
  esbuild: false
