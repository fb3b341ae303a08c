packages:
  - docs/examples
  - packages/*
  - tools/*

# Every binary that the build needs arrives inside a package.
ignoreScripts: true
confirmModulesPurge: false

# tsdown writes declarations with oxc here, and never loads TypeScript.
peerDependencyRules:
  allowedVersions:
    typescript: "7"
