#pragma once

#include <optional>

#include "methods/conduit/terms.hpp"

/// A pipe running part full: its law, its limits, and one flow in it.
namespace napor::conduit {

/// A pipe with its law and its limits, ready to be tried at any flow.
struct Sewer {
  const Pipe* pipe = nullptr;
  double nominal = 0;
  Conduit conduit;
  SewerLimits limits;
  Source roughnessSource{};
  Source manningSource{};
  /// The least DN that the norm allows where the pipe lies, or within a block where no place binds it; 0 indoors.
  double leastSize = 0;
  Siting siting = Siting::Unstated;
  /// A flow below this is too small to be held to the least velocity, and is held to `uncheckedSlope` instead.
  Datum leastChecked{};
  double uncheckedSlope = 0;

  [[nodiscard]] SewerLimits limitsAt(double rate) const;
  [[nodiscard]] bool sizeIsBound() const {
    return leastSize > 0 && (siting == Siting::Street || siting == Siting::Block);
  }
};

enum class Joints { None, Socket, Welded };

/// What the user has chosen. Whatever is left open is settled for each pipe by its material.
struct Options {
  Drainage drainage = Drainage::Foul;
  Siting siting = Siting::Unstated;
  Joints joints = Joints::None;
  const GravityLaw* law = nullptr;
  const Surface* surface = nullptr;
  std::optional<double> roughness{};
  std::optional<double> manningN{};
  double viscosity = 0;
  bool flatterJustified = false;
  std::optional<double> leastCheckedFlow{};
};

/// `pipe` must outlive the result.
Sewer sewerOf(const Pipe& pipe, const Options& options);

struct Running {
  double flow = 0;
  double slope = 0;
  double fill = 0;
  double velocity = 0;
  /// No depth carries the flow, so the pipe is full and under pressure.
  bool surcharged = false;
};

Running runningAt(const Conduit& pipe, double rate, double laidSlope);
Running runningAtFill(const Conduit& pipe, double depthShare, double laidSlope);

/// Those of `flowChecks` that apply; true if all pass. The remedies are the caller's, who knows what may be changed.
bool checkFlow(const Sewer& sewer, const Running& state, Report& report);

/// False if the pipe is narrower than its place allows.
bool checkSize(const Sewer& sewer, Report& report);

/// The working from the pipe's section to the flow, with what its law relies on.
void explain(const Sewer& sewer, const Running& state, Report& report);

}  // namespace napor::conduit
