#!/usr/bin/python3
# Copyright 2026 The mincut authors.
# Distributed under the Boost Software License, Version 1.0.
# See LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt
"""Has other programs write one small graph, for samples_test.cpp to read.

A file is named KIND.WRITER.FORMAT, and KIND says how much of the graph the
writer keeps. Needs NetworkX, igraph, pandas, SciPy, Graphviz and R.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import scipy.io

EDGES = [("a", "b", 2), ("a", "c", 3), ("b", "c", 4), ("b", "d", 1.5), ("c", "d", 5)]

R_SCRIPT = """
e <- read.csv("named.pandas.csv")[, -1]
write.table(e, "named.r.table")
write.table(e, "named.r-unquoted.table", quote = FALSE)
write.csv2(e, "named.r.csv2")
m <- read.csv("named.pandas.matrix", row.names = 1)
write.table(m, "named.r.matrix")
"""


def write_networkx(graph: nx.Graph) -> None:
    nx.write_edgelist(graph, "named.networkx.edgelist")
    nx.write_edgelist(graph, "named.networkx-commas.edgelist", delimiter=",")
    nx.write_adjlist(graph, "unweighted.networkx.adjlist")
    for name in "gexf", "gml", "graphml", "pajek":
        getattr(nx, f"write_{name}")(graph, f"named.networkx.{name}")
    nx.nx_agraph.write_dot(graph, "named.networkx.dot")
    Path("named.networkx.json").write_text(json.dumps(nx.node_link_data(graph)))

    arcs = nx.DiGraph()
    arcs.add_weighted_edges_from(EDGES, weight="capacity")
    nx.write_gexf(arcs, "directed.networkx.gexf")
    Path("directed.networkx.json").write_text(json.dumps(nx.node_link_data(arcs)))


def write_tables(graph: nx.Graph) -> None:
    nx.to_pandas_edgelist(graph).to_csv("named.pandas.csv")
    nx.to_pandas_adjacency(graph).to_csv("named.pandas.matrix")
    np.savetxt("numbered.numpy.matrix", nx.to_numpy_array(graph))
    with open("numbered.scipy.mtx", "wb") as file:
        scipy.io.mmwrite(file, nx.to_scipy_sparse_array(graph))
    subprocess.run(["Rscript", "-e", R_SCRIPT], check=True)


def write_igraph() -> None:
    graph = igraph.Graph.TupleList(EDGES, weights=True)
    for name in "gml", "graphml", "lgl", "ncol":
        graph.write(f"named.igraph.{name}", format=name)
    graph.write_pajek("numbered.igraph.pajek")
    graph.write_adjacency("numbered.igraph.matrix", attribute="weight")
    graph.to_directed(mode="arbitrary")
    graph.vs["id"] = graph.vs["name"]
    graph.write_pajek("directed.igraph.pajek")


def write_graphviz() -> None:
    for name, command in (
        ("canon", ["dot", "-Tcanon"]),
        ("laid-out", ["neato", "-Tdot"]),
        ("gml", ["gv2gml"]),
    ):
        with open(f"named.graphviz.{name}", "wb") as file:
            subprocess.run([*command, "named.networkx.dot"], stdout=file, check=True)


def main() -> None:
    os.chdir(Path(__file__).parent)
    sys.argv = [Path(__file__).name]  # which NetworkX puts in a comment
    graph = nx.Graph()
    graph.add_weighted_edges_from(EDGES)
    write_networkx(graph)
    write_tables(graph)
    write_igraph()
    write_graphviz()


if __name__ == "__main__":
    main()
