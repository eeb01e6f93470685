Creator "igraph version 0.10.2 Thu Dec 24 17:28:27 2026"
Version 1
graph
[
  directed 0
  node
  [
    id 0
    name "a"
  ]
  node
  [
    id 1
    name "b"
  ]
  node
  [
    id 2
    name "c"
  ]
  node
  [
    id 3
    name "d"
  ]
  edge
  [
    source 1
    target 0
    weight 2
  ]
  edge
  [
    source 2
    target 0
    weight 3
  ]
  edge
  [
    source 2
    target 1
    weight 4
  ]
  edge
  [
    source 3
    target 1
    weight 1.5
  ]
  edge
  [
    source 3
    target 2
    weight 5
  ]
]
