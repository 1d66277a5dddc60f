#pragma once

#include <optional>
#include <vector>

#include "base/table.hpp"
#include "methods/line/line.hpp"

/// The same line under other laws and other flows.
namespace napor::line {

struct ByLaw {
  const FrictionLaw* law = nullptr;
  State state;
  /// Of what is sought, the loss or the flow, as a share of the line's own.
  double difference = 0;
};

/// Each law at the line's own flow, which is above 0, or at `givenLoss` if there is one.
std::vector<ByLaw> compareLaws(const Input& in, const State& own, std::optional<double> givenLoss);

/// Loss against flow, from none to twice `flow`, or to 2 m/s where that is 0.
std::vector<Point> lossCurve(const Input& in, double flow);

}  // namespace napor::line
