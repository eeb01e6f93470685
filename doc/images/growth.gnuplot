# Draws the table of growth in benchmarks/edge_cut.adoc.
set terminal svg size 720,420 font "sans-serif,13" background "white"
set logscale xy
set xlabel "Edges"
set ylabel "Milliseconds"
set format x "10^{%T}"
set xrange [8e4:1.25e7]
set key outside right noenhanced
set grid

times(graph) = sprintf("< awk -F'|' '$2 ~ /^ %s *$/ && NF == 9 { print 1e5, $3; print 1e6, $4; print 1e7, $5 }' benchmarks/edge_cut.adoc", graph)
array graphs = ["regular 2500000 8", "planted 625000 32", "torus 2236 2", "wheel 5000000 0", "clique_ring 5000 64", "power_law 1000000 10"]
plot for [i = 1:|graphs|] times(graphs[i]) with linespoints linewidth 2 pointtype 7 pointsize 0.6 title word(graphs[i], 1), \
    x / 3e4 with lines dashtype 2 linecolor "gray40" title "linear"
