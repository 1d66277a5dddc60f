#pragma once

#include <cmath>

namespace napor::transient {

/// Follows a volume that starts at 0, swings out to its farthest and then swings back.
class Swing {
 public:
  /// Whether this volume takes the swing farther out than it has been, or farther back since.
  bool goesOn(double volume) {
    const double noticed = 1e-4 * std::abs(farthest_) + 1e-9;
    if (std::abs(volume) > std::abs(farthest_) + noticed) {
      farthest_ = volume;
      back_ = 0;
      return true;
    }
    const double back = std::abs(volume - farthest_);
    if (back <= back_ + noticed) return false;
    back_ = back;
    return true;
  }

 private:
  double farthest_ = 0;
  double back_ = 0;
};

}  // namespace napor::transient
