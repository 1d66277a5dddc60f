#pragma once

#include <optional>

#include "catalog/pipes.hpp"
#include "sheet/report.hpp"

namespace napor::thrust {

/// One of the two at least is given.
struct Pressures {
  std::optional<double> working;
  std::optional<double> test;
};

/// The pressure of the test: as given, or else the norm's for the working pressure.
double testPressureOf(const Pressures& given, Report& report);

/// A block does not save a pipe that bursts: the class, where it is known, holds the working pressure, or that which
/// the test stands for.
void checkPipe(const Pipe& pipe, const Pressures& given, std::optional<double> peak, Report& report);

}  // namespace napor::thrust
