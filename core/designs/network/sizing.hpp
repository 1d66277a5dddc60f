#pragma once

#include "catalog/economics.hpp"
#include "designs/network/load_cases.hpp"

/// The sizes of a network's pipes, for the peak hour.
namespace napor::network {

/// The pipes of a network that is to be sized start alike, m.
inline constexpr double startingBore = 0.2;

enum class SizingMethod { LimitingFlows, GivenHead, LeastCost };

struct Sizing {
  SizingMethod method = SizingMethod::LimitingFlows;
  /// It has a table of sizes.
  MainKind kind{};
  double economicFactor = 0;
};

/// Sets the bore of every pipe, and for the least cost the source's head too. Returns why not, if the method does not
/// suit the network.
std::optional<Message> size(Network& network, Laplacian& system, const Sizing& sizing, const Requirements& needs,
                            Report& report);

}  // namespace napor::network
