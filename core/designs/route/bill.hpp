#pragma once

#include <string>
#include <vector>

#include "designs/route/design.hpp"

/// The bill of materials.
namespace napor::route {

struct BillBasis {
  double spareShare = 0;
  /// As delivered. Without it, that which is usual in the material.
  std::optional<double> pipeLength{};
  /// The user's, in place of ours.
  std::string_view pipeStandard{};
  std::string_view fittingStandard{};
  std::string_view valveStandard{};

  [[nodiscard]] double lengthOf(const Pipe& pipe) const;
};

struct BillLine {
  std::string_view item;
  std::string size{};
  std::string_view standard{};
  /// Of a pipe or a casing, which is billed in metres.
  const Pipe* pipe = nullptr;
  /// Null for what is bought whole, as a valve is.
  const Material* material = nullptr;
  double sdr = 0;
  /// Pa; 0 where it holds no pressure, or its class is not known.
  double pressureClass = 0;
  /// No catalogue that we have lists it.
  bool toOrder = true;
  double amount = 0;
  double unitMass = 0;
  /// What it has to hold in service, surges included, and in the test.
  double pressure = 0;
  double testPressure = 0;
  /// Of a pipe: the length that is laid, and the whole pipes that the amount comes to.
  double laidLength = 0;
  double pipeCount = 0;
};

/// Pipes, fittings, valves, seals and what the tests need; by kind, and then along the route.
std::vector<BillLine> billOf(const Basis& basis, const BillBasis& given, const Design& design);

}  // namespace napor::route
