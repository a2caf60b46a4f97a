packages:
  - .
  - packages/*/*
  - protocol-tests
  - integration
  - scripts
# The packages that put a program in place when they install.
onlyBuiltDependencies:
  - "@swc/core"
  - deno
  - esbuild
