#pragma once

#include "designs/protection/trials.hpp"
#include "designs/route/hammer.hpp"
#include "designs/route/outlets.hpp"

namespace napor::route {

/// What keeps a main's surges within its limits.
struct Guard {
  /// Of the valve at the far end, and of each that shuts a zone.
  double closingTime = 0;
  /// In a vessel at the pump, and the bore that joins it to the main. 0 is no vessel.
  double airVolume = 0;
  double connection = 0;
  /// By zone.
  std::vector<std::vector<Vent>> vents{};
};

/// Every load case with the guard that is billed.
struct Protection {
  Guard guard{};
  std::vector<LoadCase> cases{};
};

/// Sizes a guard with the adviser's trials and devices, so that it holds in every load case at once.
class Protector {
 public:
  /// What the peak is kept to: the class of valves and fittings, the test, or no more than the pipe's own limit.
  enum class Aim { Class, Test, Pipe };

  /// `vents` are those that the main has anyway, by zone. A search may give none.
  Protector(const Basis& basis, const Main& main, const simulation::Progress& progress,
            std::vector<std::vector<Vent>> vents);

  /// For a search: on a coarse grid, with the most of each protection that may be had. The report gets what fails.
  void checkRoughly(Report& report, std::vector<char>& weak);

  /// On the usual grids. Unless `thrifty`, it stops at the first guard that holds. Where nothing holds, the runs are
  /// those with the most.
  Protection size(bool thrifty) &&;

 private:
  /// The amount of protection against one event.
  struct Dial {
    bool trip = false;
    double Guard::*amount = nullptr;
    double least = 0;
    double most = 0;
    bool given = false;
  };

  struct Vessel {
    double air = 0;
    double connection = 0;
  };

  /// The last rough run that failed.
  struct Failure {
    std::size_t index = 0;
    std::optional<simulation::Run> run{};
    adviser::Reason reason = adviser::Reason::TooLong;
  };

  [[nodiscard]] simulation::Input guarded(const LoadCase& loadCase) const;
  bool holdsRoughly(std::size_t index);
  bool holdsRoughly(const Dial& dial);
  bool tripHoldsAtMost();
  bool holdsWithMoreValves();
  double leastOf(const Dial& dial);
  void shrink(const Dial& dial, bool thrifty);
  void tryNarrowConnection();
  void fit(const Vessel& vessel);
  bool judge(const Dial& dial, bool toTheEnd);
  bool confirm(const Dial& dial);
  bool armOpenedVents();
  bool setOutlets(double share);
  bool holdsAsItVents();
  void openOutlets();

  const Basis& basis_;
  const Main& main_;
  adviser::Trials trials_;
  std::vector<LoadCase> cases_;
  Guard guard_;
  Dial air_, time_;
  std::vector<double> connections_;
  std::optional<Vessel> beforeNarrowing_;
  Failure failure_;
  Aim aim_ = Aim::Pipe;
  /// Until a closure draws a vacuum at an air valve, it is simulated without them.
  bool ventsInClosure_ = false;
  /// The pipe fails at rest. The guard is then sized as for one that holds, to show what that must stand.
  bool overloaded_ = false;
};

}  // namespace napor::route
