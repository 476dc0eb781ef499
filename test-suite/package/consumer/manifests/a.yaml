name: a
dependencies: {}
