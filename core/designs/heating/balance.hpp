#pragma once

#include <span>

#include "designs/heating/sizing.hpp"
#include "methods/throttle/throttle.hpp"

namespace napor::heating {

/// Heating 1 and 2.2.
inline constexpr double leastRiserShare = 0.7;
inline constexpr double leastDropPerRiserMetre = 300;

/// On each riser, and in a two-pipe system with no thermostats on each radiator too.
enum class Device { None, Valve, Orifice };

struct BalanceRules {
  /// Of the radiators' valves, by rising Kv; empty where they cannot be preset.
  std::span<const throttle::Presetting> scale;
  double leastThermostatDrop = 0;
  Device device = Device::None;
  double leastValveDrop = 0;
  double leastOrifice = 0;
  /// The share of the pressure that is kept for losses not counted.
  double reserve = 0;
};

/// A one-pipe riser that is fed from below and drained above needs a loss for its height.
bool needsDropForHeight(const Building& building);

/// Pressures across the system, Pa, which differ from a ring's loss by its natural pressure.
struct Demand {
  /// With every valve as open as it may be.
  double open = 0;
  /// With enough throttled for the rules of stability.
  double stable = 0;
  /// Above this some ring cannot be throttled enough.
  double greatest = 0;
  std::size_t mainRing = 0;
};

/// Of a scheme that has just been sized.
Demand demandOf(const Scheme& scheme, const Building& building, const BalanceRules& rules);

/// What may be spent of the pressure available, once the reserve is kept.
double usableDrop(double available, const Ring& mainRing, const BalanceRules& rules);

/// Sizes the scheme by the steepest loss per metre that the pressure allows, which it returns; where none does, by the
/// gentlest tried.
double sizeForPressure(Scheme& scheme, const Building& building, SizingRules sizing, const BalanceRules& rules,
                       double available);

struct Setting {
  /// The Kv that gives the design flow exactly, whether or not the device reaches it.
  std::optional<double> kv{};
  const throttle::Presetting* presetting = nullptr;
  std::optional<double> orificeBore{};
};

struct Settings {
  std::vector<Setting> radiators;
  std::vector<Setting> risers;
};

/// Throttles each ring of a scheme that has just been sized towards `systemDrop`, as far as its devices reach.
Settings balance(Scheme& scheme, const Building& building, const BalanceRules& rules, double systemDrop);

struct RingState {
  double drop = 0;
  double length = 0;
  /// The pressure left over, as a share of what the ring has beyond the sections that it shares with the main ring.
  double imbalance = 0;
  double riserDrop = 0;
  /// Of the loss outside the sections that all rings share.
  double riserShare = 0;
};

std::vector<RingState> ringStates(const Scheme& scheme, std::size_t mainRing, double systemDrop);

}  // namespace napor::heating
