# Generated graphs, shared by the benchmarks and the tests.
add_library(mincut_graphs STATIC edge_list.cpp families.cpp recipes.cpp)
target_include_directories(mincut_graphs PUBLIC ..)
target_link_libraries(mincut_graphs PUBLIC mincut_build_settings)
