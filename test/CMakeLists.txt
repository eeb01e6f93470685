find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
find_package(Threads REQUIRED)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(mincut_test_support STATIC ${support_sources})
set_source_files_properties(support/main.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(mincut_test_support PUBLIC .)
target_link_libraries(mincut_test_support
  PUBLIC mincut_graphs Boost::unit_test_framework Threads::Threads)

# The tests are large units, and slow to build at -O3.
target_compile_options(mincut_test_support PUBLIC
  $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O2>)

# Each NAME_test.cpp is a suite of its own name, so that a unity build can compile
# those of a program together. The program's name is their label for ctest.
function(add_test_program program)
  add_executable(${program} ${ARGN})
  target_link_libraries(${program} PRIVATE mincut_test_support)
  foreach(source ${ARGN})
    get_filename_component(name ${source} NAME_WE)
    add_test(NAME ${name} COMMAND ${program} --run_test=${name})
    set_tests_properties(${name} PROPERTIES LABELS ${program})
  endforeach()
endfunction()

# Makes FOLDER_tests of all the tests in and below a folder.
function(add_test_folder folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/test/${folder}/*_test.cpp)
  add_test_program(${folder}_tests ${sources})
endfunction()

# Makes a program of the remaining sources whose folder matches the pattern.
function(take_tests program pattern)
  set(sources ${remaining})
  list(FILTER sources INCLUDE REGEX "^(${pattern})/")
  list(REMOVE_ITEM remaining ${sources})
  set(remaining ${remaining} PARENT_SCOPE)
  add_test_program(${program} ${sources})
endfunction()

file(GLOB_RECURSE remaining CONFIGURE_DEPENDS
  RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
list(FILTER remaining EXCLUDE REGEX "^(tool|release|whole_library)/")

# Each program instantiates its engines again, so folders that share engines share
# a program. A new folder joins the last.
take_tests(vertex_cut_tests "vertex_cut|terminals|papers/chuzhoy_trabelsi|local")
take_tests(papers_tests "papers|tree|cactus|splitting")
add_test_program(edge_cut_tests ${remaining})

# It replaces operator new, and is what the sanitizers run.
add_test_folder(whole_library)
target_sources(whole_library_tests PRIVATE whole_library/allocations.cpp)

if(MINCUT_BUILD_TOOL)
  add_subdirectory(tool)
endif()
add_subdirectory(release)
