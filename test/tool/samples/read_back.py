#!/usr/bin/python3
# Copyright 2026 The mincut authors.
# Distributed under the Boost Software License, Version 1.0.
# See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt
"""Prints what NetworkX and igraph make of STEM.graphml, STEM.gml and STEM.txt,
as one line of node-link JSON for each reader."""

import json
import sys

import igraph
import networkx as nx


def from_igraph(path: str, name: str) -> nx.Graph:
    graph = igraph.read(path)
    return nx.relabel_nodes(graph.to_networkx(), dict(enumerate(graph.vs[name])))


def main(stem: str) -> None:
    for graph in (
        nx.read_graphml(f"{stem}.graphml"),
        nx.read_gml(f"{stem}.gml"),
        nx.read_weighted_edgelist(f"{stem}.txt"),
        from_igraph(f"{stem}.graphml", "id"),
        from_igraph(f"{stem}.gml", "label"),
    ):
        nodes = [{"id": v} for v in graph]
        links = [
            {"source": u, "target": v, "weight": w}
            for u, v, w in graph.edges(data="weight")
        ]
        print(json.dumps({"nodes": nodes, "links": links}))


if __name__ == "__main__":
    main(sys.argv[1])
