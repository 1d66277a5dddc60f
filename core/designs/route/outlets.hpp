#pragma once

#include "designs/route/alignment.hpp"
#include "methods/draining/draining.hpp"
#include "methods/venting/venting.hpp"

/// The drains and air valves of a zone. Each repair section is drained and vented by itself.
namespace napor::route {

struct Summit {
  std::size_t point = 0;
  bool crest = false;
};

/// The nodes from `first` to `last`, by turns high and low, between which the pipe rises or falls by more than the
/// rounding of its levels. The first and the last stand for the two ends.
std::vector<Summit> summitsOf(const Alignment& zone, std::size_t first, std::size_t last);

struct Drain {
  std::size_t point = 0;
  draining::Input input{};
  draining::Emptying emptying{};
};

/// Why an air valve stands where it does.
inline constexpr auto ventReasonIds = std::to_array<std::string_view>({"crest", "line-valve", "spacing", "surge"});
enum class VentReason { Crest, LineValve, Spacing, Surge };

struct Vent {
  /// Along the pipe.
  double distance = 0;
  VentReason reason = VentReason::Crest;
  venting::Input input{};
  /// It opens in a surge, and is simulated. Its air then leaves through a small orifice, or with 0 not at all.
  std::optional<double> outletBore{};

  [[nodiscard]] double opening() const;
  /// The nominal size that is billed.
  [[nodiscard]] double size() const;
};

struct Outlets {
  std::vector<Drain> drains;
  /// By rising distance.
  std::vector<Vent> vents;
  /// Some section has no fall to drain by.
  bool level = false;

  [[nodiscard]] bool drainInTime() const;
};

/// A drain of the least standard size that is quick enough at each sag; an air valve at each crest, and between them
/// where they are too far apart.
Outlets designOutlets(const Basis& basis, const Alignment& zone);

/// Makes the air valve at this distance one that a surge relies on, or adds one. It then takes in the whole flow.
void armVent(const Basis& basis, const Alignment& zone, double distance, std::vector<Vent>& vents);

/// Checks them. The working is that of the drain with most water to let out, and of the largest air valve.
void reviewOutlets(const Alignment& zone, const Outlets& outlets, Report& report);

}  // namespace napor::route
