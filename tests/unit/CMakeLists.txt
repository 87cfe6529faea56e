file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(unit_tests ${sources})
target_link_libraries(unit_tests PRIVATE vsp_cli GTest::gtest_main)
target_compile_definitions(unit_tests PRIVATE VSP_FIXTURES="${PROJECT_SOURCE_DIR}/tests/fixtures")
# Optimising the tests themselves would cost far more time than it saves.
target_compile_options(unit_tests PRIVATE -O0)

set(reports "${CMAKE_CURRENT_BINARY_DIR}/reports.jsonl")
add_test(NAME Unit COMMAND unit_tests --gtest_brief=1)
add_test(NAME Unit.ReportsMatchTheSchema COMMAND "${VSP_PYTHON}" -B "${CMAKE_CURRENT_SOURCE_DIR}/../e2e/schemas.py" "${reports}")
set_tests_properties(Unit PROPERTIES ENVIRONMENT "VSP_RECORDED_REPORTS=${reports}" FIXTURES_SETUP RecordedReports)
set_tests_properties(Unit.ReportsMatchTheSchema PROPERTIES FIXTURES_REQUIRED RecordedReports)
