# Keeps the interface of release 0.1.0 working. Add to these tests after a release;
# never weaken them.

add_library(release_call_forms OBJECT call_forms.cpp)
target_link_libraries(release_call_forms PRIVATE mincut::mincut)
target_compile_definitions(release_call_forms PRIVATE
  BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)
set_target_properties(release_call_forms PROPERTIES CXX_STANDARD 14)

set(sources fields_test.cpp)
if(MINCUT_BUILD_TOOL)
  list(APPEND sources command_line_test.cpp written_files_test.cpp)
endif()
add_test_program(release_tests ${sources})
target_compile_options(release_tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
if(MINCUT_BUILD_TOOL)
  target_link_libraries(release_tests PRIVATE mincut_tool_runner)
  add_dependencies(release_tests mincut_tool)
endif()

if(UNIX)
  set(boost $<TARGET_PROPERTY:Boost::headers,INTERFACE_INCLUDE_DIRECTORIES>)
  add_test(NAME release_headers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/headers
    ${CMAKE_CXX_COMPILER} -I${PROJECT_SOURCE_DIR} -I${boost})
endif()

function(add_consumer_test name)
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND}
    -S ${CMAKE_CURRENT_SOURCE_DIR}/consumer -B ${name} -UMINCUT_* ${ARGN}
    -DMINCUT_SOURCE=${PROJECT_SOURCE_DIR} -DBoost_DIR=${Boost_DIR}
    -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER})
endfunction()

add_consumer_test(release_library_targets)
if(MINCUT_BUILD_TOOL)
  add_consumer_test(release_program_targets
    -DMINCUT_BUILD_TOOL=ON -DMINCUT_BUILD_MPI=${MINCUT_BUILD_MPI})
endif()
