#pragma once

#include "methods/station/station.hpp"

/// How many sections each of a main's lines needs, so that enough still flows while one section is shut. TKP 6.1.
namespace napor::cross_connections {

struct Input {
  station::Main main;
  station::Pumps pumps;
  /// In normal work. A main by its pipe has one.
  std::optional<double> flow{};
  double requiredShare = 0;
  /// Without it, the least that is enough.
  std::optional<double> sectionCount{};
};

void divide(const Input& in, Report& report);

}  // namespace napor::cross_connections
