find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
find_package(Threads REQUIRED)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(mincut_test_support STATIC ${support_sources})
set_source_files_properties(support/main.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(mincut_test_support PUBLIC .)
target_link_libraries(mincut_test_support
  PUBLIC mincut_graphs Boost::unit_test_framework Threads::Threads)

# Each NAME_test.cpp is a suite of its own name, so that a unity build can compile
# those of a program together and instantiate the engines once.
function(add_test_program program)
  add_executable(${program} ${ARGN})
  target_link_libraries(${program} PRIVATE mincut_test_support)
  foreach(source ${ARGN})
    get_filename_component(name ${source} NAME_WE)
    add_test(NAME ${name} COMMAND ${program} --run_test=${name})
  endforeach()
endfunction()

function(add_test_folder folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/test/${folder}/*_test.cpp)
  add_test_program(${folder}_tests ${sources})
endfunction()

foreach(folder edge_cut flow decomposition skeleton vertex_cut cactus local
    whole_library)
  add_test_folder(${folder})
endforeach()

if(MINCUT_BUILD_TOOL)
  add_subdirectory(tool)
endif()
add_subdirectory(release)
