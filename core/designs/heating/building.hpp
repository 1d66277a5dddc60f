#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "methods/pipework/pipe_drop.hpp"

/// A heating system as its designer lists it. Elevations are above the middle of the heat source. A null pipe is one
/// to be chosen, and an absent ζ is that of the usual fittings.
namespace napor::heating {

inline constexpr std::size_t none = static_cast<std::size_t>(-1);

/// A pair of pipes from the source or from another branch's end, and the pair of mains that runs on from there.
struct Branch {
  std::string_view id;
  /// An earlier branch.
  std::size_t from = none;
  double length = 0;
  double returnLength = 0;
  /// Of a reverse return, from its last riser back to the branch; absent where it retraces the main.
  std::optional<double> loopLength{};
  const Pipe* pipe = nullptr;
  std::optional<double> zeta{};
};

/// The risers of a branch stand in the order of flow.
struct Riser {
  std::string_view id;
  std::size_t branch = 0;
  /// Of the main that leads to it.
  double length = 0;
  const Pipe* mainPipe = nullptr;
  /// Of the return main that leaves it.
  const Pipe* returnPipe = nullptr;
  std::optional<double> zeta{};
  /// Of a valve or a plate that is already set.
  std::optional<double> kv{};
  std::optional<double> orificeBore{};
};

/// The radiators of a riser stand in the order of flow.
struct Radiator {
  std::string_view id;
  std::size_t riser = 0;
  double heatLoad = 0;
  double elevation = 0;
  /// Of the riser that leads to it; absent where that is upright.
  std::optional<double> length{};
  /// Both connections together.
  double connectionLength = 0;
  const HeatingFitting* emitter = nullptr;
  const Pipe* riserPipe = nullptr;
  const Pipe* returnPipe = nullptr;
  const Pipe* connectionPipe = nullptr;
  const Pipe* bypassPipe = nullptr;
  std::optional<double> zeta{};
  /// Of a valve or a plate that is already set.
  std::optional<double> kv{};
  std::optional<double> orificeBore{};
};

struct Building {
  bool onePipe = false;
  bool reverseReturn = false;
  /// Of each radiator on a one-pipe riser; 0 where all the water flows through.
  double bypassLength = 0;
  double supplyElevation = 0;
  double returnElevation = 0;
  coolant::Coolant coolant;
  double supplyTemperature = 0;
  double returnTemperature = 0;
  /// The share of the natural pressure that is counted on.
  double naturalShare = 1;
  /// What the boiler or the heat exchanger loses at the design flow, Pa.
  double sourceDrop = 0;
  std::optional<double> lockshieldKv;
  std::vector<Branch> branches;
  std::vector<Riser> risers;
  std::vector<Radiator> radiators;
};

}  // namespace napor::heating
