#pragma once

#include <vector>

#include "methods/station/station.hpp"

/// The point at which pumps in parallel meet their main. TKP 8.4.2 and 8.4.3.
namespace napor::duty {

/// Like pumps. The two points of their curve bound their working range.
struct PumpSet {
  pump::Curve curve;
  double count = 1;
  double efficiency = 0;
};

struct Input {
  station::Main main;
  std::vector<PumpSet> sets;
  /// From the water that the pumps draw to the main's end.
  double lift = 0;
  double freeHead = 0;
  double hoursDaily = 0;

  [[nodiscard]] double shutoffHead() const;
};

struct PumpDuty {
  double flow = 0;
  double power = 0;
};

struct Duty {
  /// For one pump of each set.
  std::vector<PumpDuty> pumps;
  /// Heads (y) against the whole flow (x).
  std::vector<Point> pumpCurve;
  std::vector<Point> systemCurve;
};

/// Empty where the two curves do not meet.
std::optional<Duty> find(const Input& in, Report& report);

}  // namespace napor::duty
