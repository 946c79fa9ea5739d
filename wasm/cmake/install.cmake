# What `find_package(twinpath)` finds: the target twinpath::twinpath and the headers of its interface.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(header_home "${CMAKE_INSTALL_INCLUDEDIR}/twinpath")
set(package_home "${CMAKE_INSTALL_LIBDIR}/cmake/twinpath")

# Users write <twinpath/solve.hpp>; the headers name each other from inside that folder.
install(TARGETS twinpath twinpath_glpk EXPORT twinpath
  INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}" "${header_home}")
install(TARGETS twinpath_command)
install(FILES native/solve.hpp DESTINATION "${header_home}")
install(FILES native/graph/digraph.hpp DESTINATION "${header_home}/graph")
install(FILES native/io/read.hpp native/io/write.hpp DESTINATION "${header_home}/io")
install(FILES
  native/model/error.hpp native/model/instance.hpp native/model/options.hpp
  native/model/paper_report.hpp native/model/result.hpp native/model/verifier.hpp
  DESTINATION "${header_home}/model")
install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DOCDIR}")

install(EXPORT twinpath NAMESPACE twinpath:: FILE twinpathConfig.cmake DESTINATION "${package_home}")
write_basic_package_version_file("${PROJECT_BINARY_DIR}/twinpathConfigVersion.cmake"
  COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/twinpathConfigVersion.cmake" DESTINATION "${package_home}")
