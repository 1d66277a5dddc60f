#pragma once

#include <optional>

#include "methods/simulation/terms.hpp"
#include "solvers/transient/devices.hpp"

/// What is to be said of each protection and check valve after a run, on a line or in a network.
namespace napor::simulation {

/// Of a surge tank above its pipe, m. Ours.
inline constexpr double tallestTank = 30;

struct VesselBasis {
  /// The share of it that is still water at the greatest expansion of its air.
  double reserve = vesselReserve.fallback.number;
  /// m³, of one that is given.
  std::optional<double> size{};
};

/// One protection, where it stands and what it did.
struct Installed {
  const transient::Protection& device;
  const transient::Effect& effect;
  const transient::Liquid& liquid;
  /// Its `chainage` or its `node`.
  Entry place;
  double elevation = 0;
  double steadyHead = 0;
  /// A connection that loses nothing is as wide as this.
  double mainBore = 0;
  /// Of a vessel: the most water that it gives in a run whose air keeps its temperature, m³.
  double isothermalYield = 0;
  VesselBasis vessel{};
};

/// In m³ and Pa.
struct Vessel {
  double mostAir = 0;
  /// What it must hold, and the size that is given or else the next standard one.
  double volume = 0;
  double size = 0;
  /// Of a bladder that fills that size. Empty where the air would fill it only under vacuum.
  std::optional<double> precharge{};
};

Vessel sizeVessel(const Installed& at, Report& report);

/// The level in a tank that has taken this much water.
inline double tankLevelOf(const Installed& at, double taken) { return at.steadyHead + taken / at.device.tankArea; }

/// Its results, checks and conditions. Air valves have theirs together.
void reviewProtection(const Installed& at, Report& report);

/// A relief valve that the standing water holds open never reseats, and drains the pipes.
void checkReseating(const transient::Protection& valve, double steadyHead, const transient::Liquid& liquid,
                    Report& report);

class AirValves {
 public:
  void add(const transient::Effect& effect, const transient::Liquid& liquid, const Entry& place);
  /// Does nothing if none was added.
  void review(Report& report) const;

 private:
  int count_ = 0;
  int opened_ = 0;
  Entry firstOpened_{};
  double pocket_ = 0;
  double slam_ = 0;
  double left_ = 0;
};

/// The rise of head when a check valve shuts on this reverse velocity, m.
double slamHeadOf(double waveSpeed, double velocity, const transient::Liquid& liquid, Report& report);

/// `rate` is the deceleration in m/s², which a flow that stops at once has not. `place` is absent on a line.
void reviewCheckValve(std::optional<double> rate, double velocity, const Entry& place, Report& report);

}  // namespace napor::simulation
