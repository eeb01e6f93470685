graph [
  version 2
  directed 0
  node [
    id 0
    name "a"
  ]
  node [
    id 1
    name "b"
  ]
  node [
    id 2
    name "c"
  ]
  node [
    id 3
    name "d"
  ]
  edge [
    id 1
    source 0
    target 1
    weight 2
  ]
  edge [
    id 2
    source 0
    target 2
    weight 3
  ]
  edge [
    id 3
    source 1
    target 2
    weight 4
  ]
  edge [
    id 4
    source 1
    target 3
    weight 1.5
  ]
  edge [
    id 5
    source 2
    target 3
    weight 5
  ]
]
