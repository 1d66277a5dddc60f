#pragma once

#include <functional>
#include <span>

#include "designs/protection/adviser.hpp"

namespace napor::adviser {

/// Runs lines for the adviser. A search is made on a coarse grid, and what it finds must also pass on the usual grid
/// and on one twice as fine.
class Trials {
 public:
  /// The line with so much of a protection.
  using Make = std::function<simulation::Input(double)>;

  explicit Trials(const simulation::Progress& progress) : progress_(progress) {}

  /// Starts an option's own allowance of work, with this share of the whole done.
  void begin(double share);
  [[nodiscard]] bool stopped() const { return stopped_; }

  /// On the coarse grid, ending at a sure failure. Empty if it is too long, or the allowance is spent.
  std::optional<simulation::Run> tryOut(simulation::Input line);
  bool passesRoughly(const simulation::Input& line);
  /// Passes, or says why not. Unless `finerMustSettle`, a finer grid has only to confirm the early extremes.
  Option judge(Kind kind, simulation::Input line, bool finerMustSettle = true);

  /// The least round amount above `least` that passes, with a margin; or else the most, with its reason.
  Option sizeBetween(Kind kind, const Make& make, double least, double most);
  /// The first of the sizes that passes; or else the last.
  Option sizeAmong(Kind kind, const Make& make, std::span<const double> sizes);

 private:
  std::optional<simulation::Run> run(const simulation::Input& line, bool whole, const transient::Grid* grid = nullptr);

  const simulation::Progress& progress_;
  double share_ = 0;
  double spent_ = 0;
  bool stopped_ = false;
};

/// To two digits.
double roundedUp(double value);

/// Empty if the run passes.
std::optional<Reason> faultOf(const simulation::Input& line, const simulation::Run& run);

}  // namespace napor::adviser
