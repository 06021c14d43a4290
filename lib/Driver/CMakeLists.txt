motley_library(MotleyDriver MotleyTiers MotleyServer MotleyBackend CLI11::CLI11
  LibEdit::LibEdit)
set_source_files_properties(CommandLine/Help.cpp PROPERTIES
  COMPILE_DEFINITIONS MOTLEY_VERSION="${PROJECT_VERSION}")
