#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "solvers/transient/engine.hpp"
#include "solvers/transient/outcome.hpp"
#include "solvers/transient/swing.hpp"

namespace napor::transient {

/// Looks over a run now and then, and tells whether it has yet to do its worst.
class Settling {
 public:
  struct Findings {
    /// Where the water stands farthest below its boiling point, or at it, or has done.
    std::optional<Spot> boiled{};
    /// Air is still to vent, the first cavities are open, or a store has yet to swing out and back.
    bool busy = false;
    /// Some pipe has seen a higher or a lower pressure than before.
    bool widened = false;
    /// A cavity is open.
    bool parted = false;
  };

  explicit Settling(Engine& engine);

  Findings look();
  /// The least (x) and the greatest (y) pressure head so far.
  [[nodiscard]] Point pressureHeads() const;

 private:
  struct Watched {
    Swing swing{};
    /// Water comes back to drive out or to squeeze the air that enters here.
    bool refills = false;
  };

  void lookAtSegment(std::size_t index, Findings& found);
  bool guardsBusy();

  Engine& engine_;
  std::vector<Watched> guards_;
  /// The least (x) and the greatest (y) head above boiling: of each segment as last noticed, and of them all.
  std::vector<Point> spans_;
  Point whole_{HUGE_VAL, -HUGE_VAL};
  /// The greatest change of head so far, and the farthest that one has fallen below boiling, m.
  double swing_ = 0;
  double deepest_ = 0;
  bool wasParted_ = false;
  /// The column has not yet parted and closed again, and can.
  bool awaitingCollapse_ = true;
};

}  // namespace napor::transient
