#pragma once

#include <optional>

#include "methods/laying/terms.hpp"
#include "sheet/report.hpp"

/// Joining, curving and ordering socketed PVC-U pipes. Chemkor 5.3, 6.2 and 8.
namespace napor::laying {

struct Input {
  const Pipe* pipe = nullptr;
  const site::SocketSize* socket = nullptr;
  bool winter = false;
  double pipeLength = site::pipeLength;
  /// Of the water in service.
  double temperature = 0;
  std::optional<double> airTemperature{};
  /// Degrees; 0 for a straight line.
  double turn = 0;
  std::optional<double> radius{};
  std::optional<double> length{};
  double spareShare = 0;
};

void assess(const Input& in, Report& report);

}  // namespace napor::laying
