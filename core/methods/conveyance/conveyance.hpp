#pragma once

#include <optional>

#include "methods/conveyance/terms.hpp"
#include "methods/line/line.hpp"
#include "methods/rating/rating.hpp"

/// One pipe between two points under its flow: the head that it needs, the limits given, and its class.
namespace napor::conveyance {

struct Input {
  /// With a length of 0 only the gradient is known.
  line::Input line;
  double flow = 0;
  /// The head loss is what is given, so a wider pipe would run faster still.
  bool flowFollowsLoss = false;
  double lift = 0;
  double freeHead = 0;
  double density = 0;
  rating::Input rating{};
  std::optional<double> pressure{};
  std::optional<double> maxVelocity{};
  std::optional<double> minVelocity{};
  std::optional<double> maxGradient{};
  std::optional<double> availableHead{};

  [[nodiscard]] bool hasLevels() const { return lift != 0 || freeHead != 0; }
  [[nodiscard]] bool hasHeads() const { return line.length > 0 || hasLevels(); }
};

struct Outcome {
  line::State state;
  /// At the inlet; below 0 where the fall leaves head to spare.
  double requiredHead = 0;
  rating::Rating rating;
};

Outcome assess(const Pipe& pipe, const Input& in, Report& report);

/// The pressure lost, and the power of the pump that gives the required head.
void findPower(const Input& in, const Outcome& outcome, double efficiency, Report& report);

}  // namespace napor::conveyance
